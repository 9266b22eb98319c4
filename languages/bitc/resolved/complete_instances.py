"""BitC in which every instance has every method."""

from languages.bitc.declarations import Program
from languages.bitc.resolved.directory import directory_of
from languages.bitc.resolved.resolved import RESOLVED
from nanopass import Violation, invariant


@invariant
def methods_in_order(program: Program) -> None:
    """An instance defines the methods of its trait, by their full names and in their order."""
    directory = directory_of(program)
    for instance in directory.instances:
        wanted = directory.traits[instance.head.trait].methods
        if [each.name for each in instance.methods] != [each.name for each in wanted]:
            raise Violation("these are not the methods of the trait", instance)


COMPLETE_INSTANCES = RESOLVED.extend(
    "bitc-complete-instances", "Every instance has every method.", require=[methods_in_order]
)
