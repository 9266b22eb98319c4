"""Reject a type that is unknown, endless or too large, and an address outside a register.

    var p : (address int)    =>    error: an address can only be a local variable in a register

Afterwards every type has a size, and memory never holds an address that could go stale.
"""

from languages.mu.declarations.named import NAMED
from languages.mu.declarations.well_formed import (
    SOUND_LOCAL_TYPES,
    WELL_FORMED,
    sound_declared_types,
)
from languages.mu.forms import Program
from nanopass import Check


class CheckTypes(Check, source=NAMED, target=WELL_FORMED):
    def check(self, program: Program) -> None:
        sound_declared_types.check(program)
        SOUND_LOCAL_TYPES.check(program)
