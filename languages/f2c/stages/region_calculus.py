"""The region calculus of Tofte and Talpin, with first-class region abstractions and tail calls."""

from languages.f2c.forms import Declare
from languages.f2c.late_forms import Get, LetRegion, Store
from languages.f2c.rules.effects import effects_declared
from languages.f2c.rules.names import sorts_respected
from languages.f2c.rules.regions import regions_are_live, stored_in_regions
from languages.f2c.rules.tail_calls import tail_calls_spare_the_frame
from languages.f2c.stages.safe import SAFE

REGION_CALCULUS = SAFE.extend(
    "f2c-region-calculus",
    "There is no stack: variables are stored in regions, and effects are sets of regions.",
    add=[LetRegion, Store, Get],
    remove=[Declare],
    require=[stored_in_regions, regions_are_live],
    waive=[sorts_respected, effects_declared, tail_calls_spare_the_frame],
    interpreter="languages.f2c.interpreter.region_machine:run",
)
