"""Reject a `main` that could not be started, or whose result could not be printed and forgotten.

    fn main(): (I32, Bool) = ...    accepted
    fn main(): String@r = ...       error: the type of 'main' cannot mention the region 'r'

Nobody is there to give `main` an argument or a region. A file need not have a `main` to be checked.
"""

from languages.ephapax.checker.declarations import main_can_start
from languages.ephapax.forms import Program
from languages.ephapax.stages.checked import CHECKED
from languages.ephapax.stages.region_safe import REGION_SAFE
from nanopass import Check


class CheckMain(Check, source=REGION_SAFE, target=CHECKED):
    def check(self, program: Program) -> None:
        main_can_start.check(program)
