"""Reject a read of a register that, on some path, was not last written at that type.

    p/EAX <- deref r
    n/EAX <- copy 4096
    *p <- copy 1          =>    error: 'p' is read here, but EAX holds a value of type int

Variables in one register share its value, so checking each statement alone is not enough.
"""

from languages.mu.forms import Program
from languages.mu.statements.tracked import REGISTERS_HOLD_THEIR_TYPES, TRACKED
from languages.mu.statements.well_typed import WELL_TYPED
from nanopass import Check


class CheckRegisters(Check, source=WELL_TYPED, target=TRACKED):
    def check(self, program: Program) -> None:
        REGISTERS_HOLD_THEIR_TYPES.check(program)
