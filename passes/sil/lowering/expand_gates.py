"""Write each gate as a choice between its two pieces of code.

    gate c    =>    if c then defer right env else defer left env

Now all code comes from a `defer`, and `if` is what a machine can do: test for zero, and jump.
"""

from languages.sil.forms import Defer, Env, Expr, Gate, If, Left, Right
from languages.sil.lowered.without_gates import WITHOUT_GATES
from languages.sil.stages.internal import INTERNAL
from nanopass import Pass, rule


class ExpandGates(Pass, source=INTERNAL, target=WITHOUT_GATES):
    @rule
    def gate(self, e: Gate) -> Expr:
        return If(e.operand, Defer(Right(Env())), Defer(Left(Env())))
