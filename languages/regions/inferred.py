"""Core in which the regions of each value agree with those of wherever it goes."""

from languages.core import forms as f
from languages.core.late_forms import CloseRegion, OpenRegion, Placed, ResetRegion
from languages.regions.checker import check_regions
from languages.regions.spread import SPREAD
from nanopass import Verdicts, contains, find, invariant

_verdicts = Verdicts()


@invariant
def regions_are_safe(program: f.Program) -> None:
    """No statement can touch memory of a region that has been closed or reset."""
    signatures = [(each.name, each.params, each.result, each.regions) for each in program.functions]
    resetting = {each.name for each in program.functions if any(r.owned for r in each.regions)}
    for function in _verdicts.unchecked(program.functions, (program.data, signatures)):
        if _frees_memory(function, resetting):
            check_regions(program, function)


def _frees_memory(function: f.Function, resetting: set[str]) -> bool:
    """False if all that it touches lasts until exit, so that nothing can go wrong."""
    return (
        contains(function, Placed, f.RegionParam, OpenRegion, ResetRegion, CloseRegion)
        or any(e.on_stack for e in find(function, f.New))
        or any(e.on_stack for e in find(function, f.Lambda))
        or (bool(resetting) and any(e.function in resetting for e in find(function, f.Call)))
    )


INFERRED = SPREAD.extend(
    "inferred-regions",
    "Region variables obey the typing rules; each lasts as long as its function's call.",
    require=[regions_are_safe],
)
