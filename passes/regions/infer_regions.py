"""Find which region variables must be the same, and give each class of them one name.

    (function box [(n i64)] (at (ref i64) r.1)        (function box [(n i64)] (at (ref i64) r.1)
      :regions [r.1]                                    :regions [r.1]
      (regions r.2 r.3)                           =>    (let c (at (ref i64) r.1)
      (let c (at (ref i64) r.2)                           (new n :region r.1))
        (new n :region r.3))                            (return c))
      (return c))

What no caller can reach stays local, and can be freed. Callees are solved before their callers.
Those that call each other start by asking nothing of their parameters, and are solved again until
their demands stop growing. They have few parameters, and none is ever added, so this ends.
"""

from languages.core import forms as f
from languages.core.call_graph import call_graph, components
from languages.core.late_forms import LocalRegions
from languages.regions.inferred import INFERRED
from languages.regions.rules import RegionRules
from languages.regions.spread import SPREAD
from nanopass import Pass, contains, find, replace, top_down
from passes.regions.renaming import rename_regions
from passes.regions.solution import Scheme, Solution


class InferRegions(Pass, source=SPREAD, target=INFERRED):
    @top_down
    def program(self, program: f.Program) -> f.Program:
        self.solutions = {
            each.name: Solution(RegionRules(program, each), each)
            for each in program.functions
            if contains(each, f.RegionParam)
        }
        self.schemes: dict[str, Scheme] = dict.fromkeys(program.function_named, ())
        graph = call_graph(program)
        for group in components(graph):
            callers: dict[str, list[str]] = {name: [] for name in group if name in self.solutions}
            for name in callers:
                self.schemes[name] = self.solutions[name].scheme(with_needs=False)
                for callee in graph[name]:
                    callers.get(callee, []).append(name)
            # Moving a region out cannot be undone, so it waits until plain equations are exhausted.
            self.solve(callers, moving=False)
            self.solve(callers, moving=True)
        return self.descend(program)

    def solve(self, callers: dict[str, list[str]], moving: bool) -> None:
        pending = dict.fromkeys(callers)
        while pending:
            name, _ = pending.popitem()
            solution = self.solutions[name]
            solution.obey_callees(self.schemes)
            if moving:
                solution.move_out(self.schemes)
            known, self.schemes[name] = self.schemes[name], solution.scheme(with_needs=moving)
            if known != self.schemes[name]:
                pending |= dict.fromkeys(callers[name])

    def kept(self, function: str) -> list[int]:
        """The positions of the region parameters that are still distinct."""
        demands = enumerate(self.schemes[function])
        return [at for at, demand in demands if demand.same_as == at and not demand.is_idle]

    @top_down
    def function(self, function: f.Function) -> f.Function:
        if function.name not in self.solutions:
            return function
        self.solution = self.solutions[function.name]
        self.idle = {
            region
            for call in find(function, f.Call)
            for region, demand in zip(call.regions, self.schemes[call.function], strict=True)
            if demand.is_idle
        }
        regions = [self.declared(function.regions[at]) for at in self.kept(function.name)]
        function = replace(self.descend(function), regions=regions)
        return rename_regions(function, self.solution.find)

    def declared(self, region: f.RegionParam) -> f.RegionParam:
        return replace(region, needs=self.solution.needs_of(region.name))

    @top_down
    def local_regions(self, s: LocalRegions) -> list[f.Stmt]:
        distinct = [each for each in s.regions if self.solution.find(each.name) == each.name]
        regions = [self.declared(each) for each in distinct if each.name not in self.idle]
        return [replace(s, regions=regions)] if regions else []

    @top_down
    def call(self, e: f.Call) -> f.Expr:
        return replace(e, regions=[e.regions[at] for at in self.kept(e.function)])
