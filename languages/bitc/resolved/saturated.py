"""BitC in which constructors are not functions."""

from languages.bitc.declarations import Program
from languages.bitc.late_forms import Construct, Global
from languages.bitc.resolved.complete_instances import COMPLETE_INSTANCES
from languages.bitc.resolved.directory import directory_of
from nanopass import Verdicts, Violation, find, invariant

_verdicts = Verdicts()


@invariant
def constructors_applied(program: Program) -> None:
    """No `global` names a constructor."""
    owners = directory_of(program).owners
    for item in _verdicts.unchecked(program.items, list(owners)):
        for use in find(item, Global):
            if use.name in owners:
                raise Violation(f"'{use.name}' is a constructor", use)


SATURATED = COMPLETE_INSTANCES.extend(
    "bitc-saturated",
    "A constructor is always given all its arguments.",
    add=[Construct],
    require=[constructors_applied],
)
