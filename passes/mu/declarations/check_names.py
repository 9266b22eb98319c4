"""Reject a declaration that repeats a name, or takes a built-in one.

    fn add [    =>    error: 'add' is built in, so no function can take the name

Declarations come in any order, so later passes look them up by name alone.
"""

from languages.mu.declarations.named import NAMED, distinct_declarations
from languages.mu.forms import Program
from languages.mu.parsed import PARSED
from nanopass import Check


class CheckNames(Check, source=PARSED, target=NAMED):
    def check(self, program: Program) -> None:
        distinct_declarations.check(program)
