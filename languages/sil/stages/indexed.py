"""SIL that finds a parameter by counting lambdas, not by its name."""

from languages.sil.forms import Open, Program, Slot, Var
from languages.sil.stages.closed import names_reach_parameters
from languages.sil.stages.curried import CURRIED
from nanopass import Violation, find, invariant

MAX_DEPTH = 100_000


@invariant
def slots_are_in_range(program: Program) -> None:
    """The depth of a slot lies between 0 and 100,000."""
    for slot in find(program, Slot):
        if not 0 <= slot.depth <= MAX_DEPTH:
            raise Violation("this depth is out of range", slot)


INDEXED = CURRIED.extend(
    "sil-indexed",
    "A parameter is known by its depth in the environment; the names on lambdas only help readers.",
    add=[Slot],
    remove=[Var, Open],
    waive=[names_reach_parameters],
    require=[slots_are_in_range],
)
