"""i386 instructions that need nothing but Linux."""

from languages.mu.i386.forms import Program
from languages.mu.i386.symbolic import SYMBOLIC, check_symbols, symbols_defined_given_runtime
from nanopass import invariant


@invariant
def symbols_defined(program: Program) -> None:
    """Every symbol is defined once, and everything fits in memory."""
    check_symbols(program)


LINKED = SYMBOLIC.extend(
    "i386-linked",
    "The program holds the parts of the runtime that it uses.",
    waive=[symbols_defined_given_runtime],
    require=[symbols_defined],
)
