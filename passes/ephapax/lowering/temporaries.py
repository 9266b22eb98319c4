"""Variables that lowering introduces, annotated as the type checker would annotate them."""

from languages.ephapax.forms import Bind, Expr, Local, Variable
from languages.ephapax.type_of import type_of
from languages.ephapax.types import Type, is_linear


def declare(name: str, type_: Type) -> tuple[Variable, Local]:
    """A new variable, and a use of it."""
    return Variable(name, type_, is_linear(type_)), Local(name, type_)


def hold(name: str, value: Expr) -> tuple[Bind, Local]:
    """A statement that evaluates `value` once, and a use of the result."""
    variable, use = declare(name, type_of(value))
    return Bind(variable, value), use
