"""Reject operands that lie where x86 has no instruction for them.

    total <- add step    =>    error: x86 has no instruction with two memory operands

Mu allocates no registers behind the programmer's back, so the machine's limits are the language's.
"""

from languages.mu.forms import Program
from languages.mu.statements.located import LOCATED
from languages.mu.statements.placed import ENCODABLE_OPERANDS, PLACED
from nanopass import Check


class CheckPlacement(Check, source=LOCATED, target=PLACED):
    def check(self, program: Program) -> None:
        ENCODABLE_OPERANDS.check(program)
