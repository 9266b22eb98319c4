"""Empty a region before allocating in it again, if nothing that it holds is still to be used.

    (loop rounds                                  (loop rounds
      (let n i64 (call length x))                   (let n i64 (call length x))
      (let y ... (call range :regions [r]))   =>    (reset r)
      (assign x y))                                 (let y ... (call range :regions [r]))
                                                    (assign x y))

Each round's list replaces the last one's, so they share a region, which would otherwise only grow.
This pays where code repeats: in a loop, or in a function that makes tail calls. A region parameter
is reset only if it is `owned`, which `ownership.py` works out.
"""

from collections.abc import Sequence

from languages.core import forms as f
from languages.core.flow import Code, bodies_of, codes_in
from languages.core.late_forms import OpenRegion, ResetRegion, TailCall
from languages.regions.placed import PLACED
from languages.regions.rules import filled_by
from nanopass import Pass, contains, find, replace, top_down
from passes.regions.ownership import Ownership


class ResetRegions(Pass, source=PLACED):
    @top_down
    def program(self, program: f.Program) -> f.Program:
        self.whole, ownership = program, Ownership(program)
        self.resets: dict[tuple[str, f.Stmt], list[str]] = {}
        wanted = []
        for function in program.functions:
            params = [region.name for region in function.regions]
            for code in codes_in(function):
                for s, region in self.candidates(code):
                    if ownership.holders(function, code).is_dead_before(s, region):
                        self.resets.setdefault((function.name, s), []).append(region)
                        if region in params:
                            wanted.append((function.name, params.index(region)))
        self.owned = ownership.granted(wanted) if wanted else set()
        return self.descend(program) if self.resets else program

    def candidates(self, code: Code) -> list[tuple[f.Stmt, str]]:
        """The statements that allocate in a region of this code that may hold garbage."""
        if not (contains(code, f.Loop, TailCall) and contains(code, f.RegionParam, OpenRegion)):
            return []
        params = {each.name for each in code.regions} if isinstance(code, f.Function) else set()
        exits = [s.call for s in find(code.body, TailCall, skip=f.Lambda)]
        passed_on = {region for e in exits if isinstance(e, f.Call) for region in e.regions}
        self.received = params & passed_on  # these may hold garbage from the start
        return self.search(code.body, params, self.received)

    def search(
        self, body: Sequence[f.Stmt], opened: set[str], stale: set[str]
    ) -> list[tuple[f.Stmt, str]]:
        found, last_round = [], _start_of_last_round(body)
        for index, s in enumerate(body):
            stale = self.received if index >= last_round else stale
            if isinstance(s, OpenRegion) and not s.unused:
                opened.add(s.name)
            found += [(s, region) for region in filled_by(s, self.whole) if region in stale]
            for inner in bodies_of(s):
                found += self.search(inner, opened, set(opened) if isinstance(s, f.Loop) else stale)
        return found

    @top_down
    def function(self, function: f.Function) -> f.Function:
        self.owner = function.name
        regions = [
            replace(region, owned=(function.name, position) in self.owned)
            for position, region in enumerate(function.regions)
        ]
        self.borrowed = {region.name for region in regions if not region.owned}
        return replace(self.descend(function), regions=regions)

    @top_down
    def statement(self, s: f.Let | f.LetRec | f.Do | TailCall) -> list[f.Stmt]:
        regions = dict.fromkeys(self.resets.get((self.owner, s), []))
        return [*(ResetRegion(r) for r in regions if r not in self.borrowed), self.descend(s)]


def _start_of_last_round(body: Sequence[f.Stmt]) -> int:
    """From this statement on, the function is sure to return, so a reset would gain little."""
    if not body or not isinstance(body[-1], f.Return):
        return len(body)
    jumps = [index for index, s in enumerate(body) if contains(s, f.Break, f.Continue)]
    return max(jumps, default=-1) + 1
