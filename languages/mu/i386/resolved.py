"""i386 code in which every byte is known."""

from languages.mu.i386.addresses import Addresses
from languages.mu.i386.encoded import ENCODED
from languages.mu.i386.forms import Data, Hole, Program, Routine
from nanopass import Violation, invariant


@invariant
def laid_out(program: Program) -> None:
    """Routines and data carry the addresses that their order and sizes give them."""
    addresses = Addresses(program)
    parts: list[Routine | Data] = [*program.routines, *program.data]
    for part in parts:
        if part.address != addresses.of[part.name]:
            raise Violation(f"'{part.name}' lies at {addresses.of[part.name]}", part)


RESOLVED = ENCODED.extend(
    "i386-resolved", "Every address and every byte is known.", remove=[Hole], require=[laid_out]
)
