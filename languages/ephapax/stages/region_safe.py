"""Typed Ephapax in which freeing a region at its end is safe."""

from languages.ephapax.checker.closure_regions import closures_show_regions
from languages.ephapax.stages.contained import CONTAINED

REGION_SAFE = CONTAINED.extend(
    "ephapax-region-safe",
    "Not even a closure reaches a region after its end.",
    require=[closures_show_regions],
)
