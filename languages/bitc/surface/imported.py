"""BitC once the interfaces that it imports have been read."""

from languages.bitc.declarations import Program
from languages.bitc.sugar import Import, Provide
from languages.bitc.surface.parsed import PARSED
from nanopass import Violation, invariant


def is_built_in(interface: str) -> bool:
    return interface.partition(".")[0] == "bitc"


@invariant
def interfaces_first(program: Program) -> None:
    """Each interface that is not built in comes before the units that import or provide it."""
    seen = set()
    for unit in program.units:
        for item in [item for item in unit.items if isinstance(item, Import | Provide)]:
            if item.interface not in seen and not is_built_in(item.interface):
                raise Violation(f"the interface '{item.interface}' does not come first", item)
        if unit.interface:
            seen.add(unit.name)


IMPORTED = PARSED.extend(
    "bitc-imported", "The program holds its own interfaces.", require=[interfaces_first]
)
