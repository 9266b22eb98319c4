"""The language in which ownership is checked, and from which lowering starts."""

from languages.ephapax.checker.declarations import main_can_start
from languages.ephapax.stages.region_safe import REGION_SAFE

# Linearity and borrowing are no invariants: lowering does not rely on them, and soon breaks them.
CHECKED = REGION_SAFE.extend(
    "ephapax-checked",
    "Types, regions and the main function are in order.",
    require=[main_can_start],
)
