"""BitC with as much of its library as it needs."""

from languages.bitc.declarations import Program
from languages.bitc.sugar import Import, Provide
from languages.bitc.surface.imported import IMPORTED
from nanopass import Violation, find, invariant

PRELUDE = "bitc.prelude"


@invariant
def library_present(program: Program) -> None:
    """The prelude is the first unit, and every built-in interface in use precedes its users."""
    if not program.units or program.units[0].public_name != PRELUDE:
        raise Violation("the prelude is not the first unit")
    seen = set()
    for unit in program.units:
        for item in find(unit, Import, Provide):
            if isinstance(item, Import | Provide) and item.interface not in seen:
                raise Violation(f"the interface '{item.interface}' is missing", item)
        if unit.interface:
            seen.add(unit.public_name)


LINKED = IMPORTED.extend(
    "bitc-linked",
    "The program holds the part of the library that it uses.",
    require=[library_present],
)
