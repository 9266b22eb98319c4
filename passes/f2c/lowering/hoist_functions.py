"""Move out each defined function that is only called, and reads only globals and such functions.

    (program int (block [(define f (fun ...))] ...))
    =>  (hoisted-program [(define f (fun ...))] int (block [] ...))

These become Core's top-level functions, which need no closure. A function that is used as a value
stays where it is and gets its closure once, because reading a variable must allocate nothing.
"""

from languages.f2c import forms as f
from languages.f2c.frames import captures_in, values_read_in
from languages.f2c.late_forms import DeclareGlobal, Define, HoistedProgram
from languages.f2c.stages.hoisted import HOISTED
from languages.f2c.stages.with_globals import WITH_GLOBALS
from nanopass import Pass, find, top_down


class HoistFunctions(Pass, source=WITH_GLOBALS, target=HOISTED):
    @top_down
    def program(self, program: f.Program) -> HoistedProgram:
        self.captures = captures_in(program)
        self.values = {read.name for read in values_read_in(program)}
        self.everywhere = {each.name for each in find(program, DeclareGlobal)}
        self.hoisted: list[Define] = []
        body = self.rewrite(program.body)
        return HoistedProgram(self.hoisted, program.result, body, program.was_abstraction)

    @top_down
    def definition(self, s: Define) -> list[Define]:
        needed = set(self.captures[s.function]) - {s.name}
        if s.name in self.values or not needed <= self.everywhere:
            return [self.descend(s)]
        self.everywhere.add(s.name)
        self.hoisted.append(self.descend(s))
        return []
