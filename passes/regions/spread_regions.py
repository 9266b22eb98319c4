"""Give every pointer, allocation and call region variables of its own.

    (function box [(n i64)] (ref i64)         (function box [(n i64)] (at (ref i64) r.1)
      (let c (ref i64) (new n))         =>      :regions [r.1]
      (return c))                               (regions r.2 r.3)
                                                (let c (at (ref i64) r.2) (new n :region r.3))
                                                (return c))

This is the most general guess; the next pass finds out which variables must be the same. Those of a
signature are parameters. A function that makes a tail call gets one more, `scratch`, for what that
call's arguments need once the frame is gone. Regions that the user wrote keep their names.
"""

from collections.abc import Sequence

from languages.core import forms as f
from languages.core.effects import WITH_EFFECTS
from languages.core.flow import reaches_end
from languages.core.late_forms import Keep, LocalRegions, Placed, TailCall
from languages.core.types import Type, is_second_class
from languages.regions.shapes import shapes_of
from languages.regions.spread import SPREAD
from nanopass import Pass, find, replace, rule, top_down


class SpreadRegions(Pass, source=WITH_EFFECTS, target=SPREAD):
    @top_down
    def program(self, program: f.Program) -> f.Program:
        self.shapes = shapes_of(program.data)
        self.has_scratch = {
            each.name: each.name != program.entry and bool(find(each.body, TailCall, skip=f.Lambda))
            for each in program.functions
        }
        self.added = {each.name: self.count_parameters(each) for each in program.functions}
        return replace(program, functions=self.rewrite_all(program.functions))

    def count_parameters(self, function: f.Function) -> int:
        params = [self.shapes.count(p.type) - is_second_class(p.type) for p in function.params]
        return sum(params) + self.shapes.count(function.result) + self.has_scratch[function.name]

    @top_down
    def function(self, function: f.Function) -> f.Function:
        self.declared: list[str] = []
        params, result = self.rewrite_all(function.params), self.placed(function.result)
        if self.has_scratch[function.name]:
            self.declared.append(self.names.claim("scratch"))
        regions = [*function.regions, *map(f.RegionParam, self.declared)]
        body = self.code(function.body)
        return replace(function, params=params, result=result, regions=regions, body=body)

    def code(self, body: Sequence[f.Stmt]) -> Sequence[f.Stmt]:
        outer = self.declared
        self.declared = [written.name for written in find(body, f.Region, skip=f.Lambda)]
        body = self.rewrite_all(body)
        local, self.declared = self.declared, outer
        return [LocalRegions([*map(f.RegionParam, local)]), *body] if local else body

    def new_regions(self, count: int) -> list[str]:
        regions = [self.fresh("r") for _ in range(count)]
        self.declared += regions
        return regions

    def placed(self, type_: Type, lent: bool = False) -> Type:
        """A lent address may point anywhere: its owner keeps that region open."""
        regions = [f.GLOBAL_REGION] * lent + self.new_regions(self.shapes.count(type_) - lent)
        return Placed(type_, regions) if regions else type_

    @top_down
    def parameter(self, param: f.Param) -> f.Param:
        return replace(param, type=self.placed(param.type, is_second_class(param.type)))

    @top_down
    def variable(self, s: f.Let | f.Declare) -> f.Stmt:
        type_ = self.placed(s.type)
        return replace(self.descend(s), type=type_)

    @top_down
    def allocation(self, e: f.New | f.NewVector) -> f.Expr:
        return replace(e, region=e.region or self.new_regions(1)[0])

    @top_down
    def closure(self, e: f.Lambda) -> f.Expr:
        region = e.region or self.new_regions(1)[0]
        params, result = self.rewrite_all(e.params), self.placed(e.result)
        return replace(e, region=region, params=params, result=result, body=self.code(e.body))

    @top_down
    def call(self, e: f.Call) -> f.Expr:
        return replace(e, regions=[*e.regions, *self.new_regions(self.added[e.function])])

    @rule
    def written(self, s: f.Region) -> list[f.Stmt]:
        return [Keep(s.name), *s.body, *([Keep(s.name)] if reaches_end(s.body) else [])]
