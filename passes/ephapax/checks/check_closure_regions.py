"""Reject a closure that uses an outer region which its type does not mention.

    fn(u: ()) -> String.new@r("x")           accepted: its type is () -> String@r
    fn(u: ()) -> print(String.new@r("x"))    error: its type is () -> ()

`check-escapes` goes by types, so it would let the second closure out of `r`, to be called after `r`
is freed.
"""

from languages.ephapax.checker.closure_regions import closures_show_regions
from languages.ephapax.forms import Program
from languages.ephapax.stages.contained import CONTAINED
from languages.ephapax.stages.region_safe import REGION_SAFE
from nanopass import Check


class CheckClosureRegions(Check, source=CONTAINED, target=REGION_SAFE):
    def check(self, program: Program) -> None:
        closures_show_regions.check(program)
