"""Reject a conditional jump whose flags may not be those of a `compare`.

    compare n/EAX, 0
    n <- sub 1
    loop-if >           =>    error: this jump tests the flags, but they may not be those of ...

Arithmetic overwrites x86's flags, and other targets have none. With this rule all of them agree.
"""

from languages.mu.forms import Program
from languages.mu.statements.checked import CHECKED, JUMPS_FOLLOW_COMPARES
from languages.mu.statements.short_lived import SHORT_LIVED
from nanopass import Check


class CheckFlags(Check, source=SHORT_LIVED, target=CHECKED):
    def check(self, program: Program) -> None:
        JUMPS_FOLLOW_COMPARES.check(program)
