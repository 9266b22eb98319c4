"""Reject a tail call to a function that reads the caller's frame.

    var x = 1; var f = fun() [x] { return x; }; return f();    =>    error: this tail call pops 'x'

Every tail call can then pop its frame before it jumps, so none of them uses any stack.
"""

from languages.f2c.forms import Program
from languages.f2c.rules.tail_calls import tail_calls_spare_the_frame
from languages.f2c.stages.effectful import EFFECTFUL
from languages.f2c.stages.safe import SAFE
from nanopass import Check


class CheckTailCalls(Check, source=EFFECTFUL, target=SAFE):
    def check(self, program: Program) -> None:
        tail_calls_spare_the_frame.check(program)
