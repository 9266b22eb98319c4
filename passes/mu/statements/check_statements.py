"""Reject a statement whose operands have the wrong types.

    p/EAX <- add 4    =>    error: the result has type int, but 'p' has type (address int)

Many statements encode alike. Their types are all that keeps a number from becoming a pointer.
"""

from languages.mu.forms import Program
from languages.mu.statements.placed import PLACED
from languages.mu.statements.well_typed import TYPED_STATEMENTS, WELL_TYPED
from nanopass import Check


class CheckStatements(Check, source=PLACED, target=WELL_TYPED):
    def check(self, program: Program) -> None:
        TYPED_STATEMENTS.check(program)
