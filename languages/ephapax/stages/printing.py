"""Ephapax that prints its own result."""

from languages.ephapax.forms import Program, WriteText
from languages.ephapax.stages.checked import CHECKED
from languages.ephapax.types import UNIT
from nanopass import Violation, invariant


@invariant
def entry_gives_unit(program: Program) -> None:
    """The entry function exists, and returns a unit."""
    entry = program.function_named.get(program.entry)
    if entry is None or entry.result is not UNIT:
        raise Violation(f"the entry '{program.entry}' must be a function that returns a unit")


PRINTING = CHECKED.extend(
    "ephapax-printing",
    "All output is the program's own doing.",
    add=[WriteText],
    require=[entry_gives_unit],
)
