"""Mu in which control never falls off the end of a function."""

from languages.mu.forms import Function, Program, Quote, Return
from languages.mu.rules import for_each_function
from languages.mu.statements.recognised import RECOGNISED
from nanopass import Violation


def has_final_return(function: Function) -> bool:
    last = next((s for s in reversed(function.body) if not isinstance(s, Quote)), None)
    return isinstance(last, Return)


def ends_in_return(function: Function, program: Program) -> None:
    """The last statement of a function is a `return`."""
    if not has_final_return(function):
        raise Violation(f"'{function.name}' does not end in a return", function)


RETURNING = RECOGNISED.extend(
    "mu-returning", "Every function ends in a return.", require=[for_each_function(ends_in_return)]
)
