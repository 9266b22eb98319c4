"""Reject a value that would outlive its region.

    region r { size(String.new@r("x")) }    accepted
    region r { String.new@r("x") }          error: a value would outlive its region 'r'

A value's type names the regions that it needs, so looking at the type of the body is enough. The
exceptions are closures: one-shot ones may not leave at all, and the next pass sees to the others.
"""

from languages.ephapax.checker.escapes import nothing_escapes
from languages.ephapax.forms import Program
from languages.ephapax.stages.contained import CONTAINED
from languages.ephapax.stages.typed import TYPED
from nanopass import Check


class CheckEscapes(Check, source=TYPED, target=CONTAINED):
    def check(self, program: Program) -> None:
        nothing_escapes.check(program)
