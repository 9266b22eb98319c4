"""SIL whose numbers fit in memory."""

from languages.sil.forms import Program
from languages.sil.stages.closed import CLOSED
from languages.sil.stages.surface import literals_are_not_negative, numbers_in
from nanopass import Violation, invariant

MAX_LITERAL = 2_000_000


@invariant
def literals_are_in_range(program: Program) -> None:
    """Every number lies between 0 and 2,000,000."""
    for literal, value in numbers_in(program):
        if not 0 <= value <= MAX_LITERAL:
            raise Violation("this number is out of range", literal)


BOUNDED = CLOSED.extend(
    "sil-bounded",
    "No number is too large to build out of pairs.",
    waive=[literals_are_not_negative],
    require=[literals_are_in_range],
)
