"""Core in which each pointer has a region variable, with nothing yet known about them."""

from collections.abc import Sequence

from languages.core import forms as f
from languages.core.effects import WITH_EFFECTS
from languages.core.late_forms import Keep, LocalRegions, OpenRegion, Placed
from languages.regions.shapes import shapes_of
from nanopass import Node, Verdicts, Violation, contains, find, invariant

_verdicts = Verdicts()


@invariant
def regions_are_declared(program: f.Program) -> None:
    """A placed type names a declared region for each pointer; a signature, only parameters."""
    for function in _verdicts.unchecked(program.functions, program.data):
        if contains(function, Placed, f.RegionParam, OpenRegion):
            _check_function(program, function)


def _check_function(program: f.Program, function: f.Function) -> None:
    regions: list[f.RegionParam | OpenRegion] = [*find(function, f.RegionParam)]
    regions += find(function, OpenRegion)
    given = {f.GLOBAL_REGION, *(region.name for region in function.regions)}
    declared = given.union(region.name for region in regions)
    for type_ in dict.fromkeys(find(function, Placed)):
        count = shapes_of(program.data).count(type_.type)
        if len(type_.regions) != count or contains(type_.type, Placed):
            raise Violation(f"this type has {count} regions, all listed at its top", type_)
        _check_among(type_.regions, declared, type_)
    for type_ in find([*function.params, function.result], Placed):
        _check_among(type_.regions, given, function)
    for region in regions:
        _check_among(region.needs, given if region.name in given else declared, region)


def _check_among(names: Sequence[str], known: set[str], user: Node) -> None:
    for name in names:
        if name not in known:
            raise Violation(f"the region '{name}' cannot be named here", user)


SPREAD = WITH_EFFECTS.extend(
    "region-variables",
    "Each pointer's type names a region variable.",
    add=[Placed, LocalRegions, Keep],
    remove=[f.Region],
    require=[regions_are_declared],
)
