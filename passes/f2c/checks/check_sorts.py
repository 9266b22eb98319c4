"""Reject a read of an effect parameter, and a copy in an effect.

    <p> fun() [p] { return p; }      =>    error: 'p' is an effect parameter
    let w = 4 in fun() [w] { ... }   =>    error: 'w' is a copy

An effect parameter is only a place on the stack, and a copy only a value; a stack variable is both.
"""

from languages.f2c.forms import Program
from languages.f2c.rules.names import sorts_respected
from languages.f2c.stages.returning import RETURNING
from languages.f2c.stages.sorted import SORTED
from nanopass import Check


class CheckSorts(Check, source=RETURNING, target=SORTED):
    def check(self, program: Program) -> None:
        sorts_respected.check(program)
