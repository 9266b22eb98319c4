"""Reject a function that is returned past a variable that it reads."""

from languages.f2c import forms as f
from languages.f2c import types as t
from languages.f2c.stages.annotated import ANNOTATED
from languages.f2c.stages.downward import DOWNWARD
from languages.f2c.type_of import Types
from nanopass import Check, Rejection, find


class CheckUpwardFunargs(Check, source=ANNOTATED, target=DOWNWARD):
    def check(self, program: f.Program) -> None:
        self.types = Types(program)
        for function in find(program, f.Function):
            self.check_frame(function)

    def check_frame(self, code: f.Function | f.Program) -> None:
        raise NotImplementedError("compare what each ending gives with the frame's variables")


def mentioned(type_: t.Type) -> set[str]:
    raise NotImplementedError("collect the variables that the type mentions")
