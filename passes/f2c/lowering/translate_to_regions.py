"""Translate to the region calculus, giving each stack variable x a region ρx of its own.

    (var x int 1)            (letregion ρx) (store x int 1 ρx)
    (fun [] int [x]    =>    (fun [] int [ρx]
      ... x ...)               ... (get x) ...)

An effect abstraction now abstracts over a region. The translation preserves types, so the checker
of the region calculus confirms, by rules of its own, that no variable is read after its pop.
"""

from languages.f2c import forms as f
from languages.f2c.frames import bindings_in, frames_of
from languages.f2c.late_forms import Get, LetRegion, Store
from languages.f2c.stages.region_calculus import REGION_CALCULUS
from languages.f2c.stages.safe import SAFE
from languages.f2c.types import Forall, FunctionType, Mention, Type
from nanopass import NameSupply, Pass, at, replace, rule, top_down


def region_of(variable: str) -> str:
    return f"ρ{variable}"


class TranslateToRegions(Pass, source=SAFE, target=REGION_CALCULUS):
    @top_down
    def program(self, program: f.Program) -> f.Program:
        self.stored = {name: name for frame in frames_of(program) for name in frame.variables}
        self.names = NameSupply(taken=[each.name for each in bindings_in(program)])
        self.translated: dict[Type, Type] = {}  # inferred types share their parts
        return self.descend(program)

    @rule
    def declaration(self, s: f.Declare) -> list[f.Declaration]:
        region = region_of(s.name)
        return [LetRegion(region), Store(s.name, s.type, s.value, region)]

    @top_down
    def function(self, e: f.Function) -> f.Function:
        """A parameter arrives as a plain value, and the function stores it."""
        self.stored |= {param.name: self.fresh(param.name) for param in e.params}
        e = self.descend(e)
        entry: list[f.Declaration] = []
        for param in e.params:
            region, stored = region_of(param.name), self.stored[param.name]
            with at(param.span):
                entry += [LetRegion(region), Store(stored, param.type, f.Var(param.name), region)]
        return replace(e, body=replace(e.body, declarations=[*entry, *e.body.declarations]))

    @rule
    def read(self, e: f.Var) -> f.Expr:
        return Get(self.stored[e.name]) if e.name in self.stored else e

    @rule
    def mention(self, mention: Mention) -> Mention:
        return Mention(region_of(mention.name))

    @rule
    def abstraction(self, e: f.EffectAbstraction) -> f.EffectAbstraction:
        return replace(e, name=region_of(e.name))

    @top_down
    def type_(self, type_: FunctionType | Forall) -> Type:
        if type_ not in self.translated:
            result = self.descend(type_)
            if isinstance(result, Forall):
                result = replace(result, parameter=region_of(result.parameter))
            self.translated[type_] = result
        return self.translated[type_]
