"""What is left of F2C after erasure."""

from languages.f2c.forms import Declare
from languages.f2c.late_forms import Get, LetRegion, Store
from languages.f2c.rules.regions import stored_in_regions
from languages.f2c.stages.without_effects import WITHOUT_EFFECTS

ERASED = WITHOUT_EFFECTS.extend(
    "f2c-erased",
    "A simply typed language whose functions capture values, not places.",
    add=[Declare],
    remove=[LetRegion, Store, Get],
    waive=[stored_in_regions],
)
