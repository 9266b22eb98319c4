"""Core in which a region is a value like any other: a handle, which allocation takes."""

from languages.core.forms import RegionParam
from languages.core.late_forms import GlobalRegion, Placed
from languages.regions.inferred import regions_are_safe
from languages.regions.placed import PLACED
from languages.regions.spread import regions_are_declared

WITH_HANDLES = PLACED.extend(
    "with-handles",
    "Regions have left the types; those that hold pages are variables and arguments.",
    add=[GlobalRegion],
    remove=[Placed, RegionParam],
    waive=[regions_are_declared, regions_are_safe],  # the interpreter still sees a wrong free
)
