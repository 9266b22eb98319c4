"""Core in which each region spans a range of statements."""

from languages.core.late_forms import CloseRegion, Keep, LocalRegions, OpenRegion, ResetRegion
from languages.regions.inferred import INFERRED

PLACED = INFERRED.extend(
    "placed-regions",
    "Statements open, reset and close regions.",
    add=[OpenRegion, CloseRegion, ResetRegion],
    remove=[LocalRegions, Keep],
)
