"""Reject a header that the calling convention cannot serve, and a missing or malformed `main`.

    fn f n/EAX : int [    =>    error: inputs are pushed on the stack, so 'n' cannot ...

A call is then checked and translated from the callee's header alone.
"""

from languages.mu.declarations.callable import CALLABLE, CONVENTIONAL_HEADERS, has_main
from languages.mu.declarations.initialised import INITIALISED
from languages.mu.forms import Program
from nanopass import Check


class CheckHeaders(Check, source=INITIALISED, target=CALLABLE):
    def check(self, program: Program) -> None:
        CONVENTIONAL_HEADERS.check(program)
        has_main.check(program)
