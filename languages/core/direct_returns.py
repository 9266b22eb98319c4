"""Core in which a call in tail position stands right under its `return`."""

from languages.core import forms as f
from languages.core.unique import UNIQUE_CORE
from nanopass import Violation, find, invariant


@invariant
def returns_are_direct(program: f.Program) -> None:
    """The value of a `return` is no `seq`, `cond` or `compute`."""
    for statement in find(program, f.Return):
        if isinstance(statement.value, f.Seq | f.Cond | f.Compute):
            raise Violation("this return could hide a tail call", statement)


DIRECT_RETURNS = UNIQUE_CORE.extend(
    "direct-returns", "Returns sit at the ends of branches.", require=[returns_are_direct]
)
