"""Drop effects, effect abstractions and effect applications.

    (abstract ρp (fun [(f (func [] int :effect [ρp]))] int [ρp] ...))
    =>  (fun [(f (func [] int))] int [] ...)

A program cannot tell what an effect parameter stands for, so one copy of a polymorphic function
serves every instantiation. The only trace is that a result of `abs` must not turn into `fun`.
"""

from languages.f2c import forms as f
from languages.f2c.stages.region_calculus import REGION_CALCULUS
from languages.f2c.stages.without_effects import WITHOUT_EFFECTS
from languages.f2c.types import Forall, FunctionType, Mention, Type
from nanopass import Pass, replace, rule, top_down


class EraseEffects(Pass, source=REGION_CALCULUS, target=WITHOUT_EFFECTS, consumes=[Mention]):
    @top_down
    def program(self, program: f.Program) -> f.Program:
        self.erased: dict[Type, Type] = {}  # inferred types share their parts
        return replace(self.descend(program), was_abstraction=isinstance(program.result, Forall))

    @rule
    def function(self, e: f.Function) -> f.Function:
        return replace(e, effect=[])

    @rule
    def abstraction(self, e: f.EffectAbstraction) -> f.Expr:
        return e.body

    @rule
    def application(self, e: f.EffectApplication) -> f.Expr:
        return e.abstraction

    @top_down
    def function_type(self, type_: FunctionType) -> Type:
        if type_ not in self.erased:
            self.erased[type_] = replace(self.descend(type_), effect=[])
        return self.erased[type_]

    @rule
    def forall(self, type_: Forall) -> Type:
        return type_.body
