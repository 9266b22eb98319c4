"""Work out what each type mentions by recursion."""

from languages.f2c import forms as f
from languages.f2c import types as t
from languages.f2c.stages.annotated import ANNOTATED
from languages.f2c.stages.downward import DOWNWARD
from languages.f2c.type_of import Types
from nanopass import Check, Rejection, find


class CheckUpwardFunargs(Check, source=ANNOTATED, target=DOWNWARD):
    def check(self, program):
        types = Types(program)
        for code in [program, *find(program, f.Function)]:
            own = [*getattr(code, "params", []), *find(code.body, f.Declare, skip=f.Function)]
            for ending in find(code.body, f.Return, f.TailCall, skip=f.Function):
                for variable in own:
                    if variable.name in mentioned(types.of(ending.value)):
                        raise Rejection(f"{variable.name} would dangle")


def mentioned(type_):
    if isinstance(type_, t.Forall):
        return mentioned(type_.body) - {type_.parameter}
    if isinstance(type_, t.FunctionType):
        parts = [*type_.params, type_.result]
        return {each.name for each in type_.effect}.union(*map(mentioned, parts))
    return set()
