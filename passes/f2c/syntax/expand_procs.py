"""Rewrite each `proc` as a variable that holds a recursive, effect-polymorphic function.

    proc <z> f(x: T): R [φ] {s}   =>   var f = fix f: <z> func(T, R, [φ]). <z> fun(x: T) [φ] {s};

This is the paper's own definition. The variable stays marked as a proc for `copy-procs`.
"""

from languages.f2c import forms as f
from languages.f2c.stages.surface import SURFACE
from languages.f2c.stages.without_procs import WITHOUT_PROCS
from languages.f2c.sugar import Copying, DeclareProc, Proc
from languages.f2c.types import OMITTED, Forall, FunctionType, Type, within_limit
from nanopass import Pass, rule


class ExpandProcs(Pass, source=SURFACE, target=WITHOUT_PROCS):
    @rule
    def proc(self, proc: Proc) -> DeclareProc:
        params, copies = proc.parameters.params, proc.parameters.copies
        type_: Type = FunctionType([param.type for param in params], proc.result, proc.effect)
        function: f.Abstraction = f.Function(params, OMITTED, proc.effect, proc.body)
        for name in reversed(proc.effect_parameters):
            type_ = within_limit(Forall(name, type_))
            function = f.EffectAbstraction(name, function)
        value = f.Fix(proc.name, type_, function)
        return DeclareProc(proc.name, Copying(copies, value) if copies else value)
