"""SIL whose function naturals are all small."""

from languages.sil.forms import FunctionNatural, Program
from languages.sil.stages.paired import PAIRED
from nanopass import Violation, find, invariant

LARGEST_FACTOR = 16


@invariant
def function_naturals_are_small(program: Program) -> None:
    """No function natural is above 16."""
    for literal in find(program, FunctionNatural):
        if literal.count > LARGEST_FACTOR:
            raise Violation(f"${literal.count} should be made of smaller ones", literal)


FACTORED = PAIRED.extend(
    "sil-factored",
    "Function naturals are small enough to write out.",
    require=[function_naturals_are_small],
)
