"""SIL whose small numbers are written out as pairs."""

from languages.sil.forms import Natural, Program
from languages.sil.stages.without_lists import WITHOUT_LISTS
from nanopass import Violation, find, invariant

LARGEST_SPELT_OUT = 8


@invariant
def small_naturals_are_pairs(program: Program) -> None:
    """Only a natural above 8 is abbreviated as a number."""
    for literal in find(program, Natural):
        if literal.value <= LARGEST_SPELT_OUT:
            raise Violation(f"{literal.value} should be written with pairs and zero", literal)


PAIRED = WITHOUT_LISTS.extend(
    "sil-paired",
    "Data is pairs and zero; a number only abbreviates a long chain of them.",
    require=[small_naturals_are_pairs],
)
