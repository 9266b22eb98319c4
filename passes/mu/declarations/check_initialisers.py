"""Reject a global whose initialiser is no value of its type.

    var r : (ref int) = 4096    =>    error: (ref int) can only start as 0

An initialiser becomes raw bytes, so this is what keeps it from forging a ref or an offset.
"""

from languages.mu.declarations.initialised import INITIALISED, fitting_initialisers
from languages.mu.declarations.measured import MEASURED
from languages.mu.forms import Program
from nanopass import Check


class CheckInitialisers(Check, source=MEASURED, target=INITIALISED):
    def check(self, program: Program) -> None:
        fitting_initialisers.check(program)
