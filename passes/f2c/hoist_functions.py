"""Move out each defined function that reads only globals and other such functions.

    (program int (block [(define f (fun ...))] ...))
    =>  (hoisted-program [(define f (fun ...))] int (block [] ...))

These become Core's top-level functions, which are called directly and need no closure. Most procs
are among them.
"""

from languages.f2c import forms as f
from languages.f2c.frames import captures_in
from languages.f2c.late_forms import DeclareGlobal, Define, HoistedProgram
from languages.f2c.stages.hoisted import HOISTED
from languages.f2c.stages.with_globals import WITH_GLOBALS
from nanopass import Pass, find, top_down


class HoistFunctions(Pass, source=WITH_GLOBALS, target=HOISTED):
    @top_down
    def program(self, program: f.Program) -> HoistedProgram:
        self.captures = captures_in(program)
        self.everywhere = {each.name for each in find(program, DeclareGlobal)}
        self.hoisted: list[Define] = []
        body = self.rewrite(program.body)
        return HoistedProgram(self.hoisted, program.result, body, program.was_abstraction)

    @top_down
    def definition(self, s: Define) -> list[Define]:
        if not self.everywhere.issuperset(set(self.captures[s.function]) - {s.name}):
            return [self.descend(s)]
        self.everywhere.add(s.name)
        self.hoisted.append(self.descend(s))
        return []
