"""Reject an address that is used after a brace, a jump or a call.

    p/EAX <- deref r
    free r
    *p <- copy 1        =>    error: the address 'p' is no longer valid

Only a call frees the heap and only a brace or a jump ends a stack variable, so an address that
meets none of them needs no check when it is used.
"""

from languages.mu.forms import Program
from languages.mu.statements.short_lived import SHORT_LIVED, SHORT_LIVED_ADDRESSES
from languages.mu.statements.tracked import TRACKED
from nanopass import Check


class CheckAddresses(Check, source=TRACKED, target=SHORT_LIVED):
    def check(self, program: Program) -> None:
        SHORT_LIVED_ADDRESSES.check(program)
