"""New variables for a function that a pass is rewriting."""

from collections.abc import Sequence

from languages.low import forms as low
from languages.x86.flow import forms as f
from nanopass import NameSupply, replace


class Temporaries:
    def __init__(self, function: f.Function) -> None:
        self.function = function
        self.names = NameSupply(taken=function.types)
        self.added: list[low.Variable] = []

    def new(self, type_: low.Type, hint: str = "t") -> low.Var:
        self.added.append(low.Variable(self.names.fresh(hint), type_))
        return low.Var(self.added[-1].name)

    def named(self, value: low.Expr, type_: low.Type, body: list[f.Statement]) -> low.Expr:
        """`value` in a form that is cheap to mention twice. It may add a statement to `body`."""
        if isinstance(value, low.Var):
            return value
        variable = self.new(type_)
        body.append(low.Set(variable.name, value))
        return variable

    def function_with(self, blocks: Sequence[f.Block]) -> f.Function:
        return replace(self.function, blocks=blocks, locals=[*self.function.locals, *self.added])
