"""Where everything lies in memory: the file's headers, the code, and on a new page the data."""

from languages.mu.i386.encoding import bytes_of
from languages.mu.i386.forms import (
    Encoded,
    Field,
    Hole,
    Instruction,
    Item,
    Label,
    Program,
    Role,
    Routine,
)
from languages.mu.layout import WORD, wrap

PAGE = 0x1000
BASE = 0x08048000
CODE_START = BASE + 0x100
ADDRESS_LIMIT = 1 << 31  # the stack test compares addresses as signed numbers


def size_of(item: Item) -> int:
    """An instruction that is not yet encoded counts as one byte, so that it can be run."""
    if isinstance(item, Encoded):
        return len(bytes_of(tuple(item.fields)))
    return 1 if isinstance(item, Instruction) else 0


class Addresses:
    def __init__(self, program: Program) -> None:
        self.of: dict[str, int] = {}
        address = CODE_START
        for routine in program.routines:
            self.of[routine.name] = address
            for item in routine.body:
                if isinstance(item, Label):
                    self.of[item.symbol] = address
                address += size_of(item)
        self.code_end = address
        self.data_start = address = address + -address % PAGE
        # Data that is all zeros comes last, where the file need not hold it.
        for data in sorted(program.data, key=lambda each: not each.contents):
            self.of[data.name] = address
            address += data.size + -data.size % WORD
        self.end = address

    def items(self, routine: Routine) -> list[tuple[int, Item]]:
        """Each item of a routine, with its address."""
        placed, address = [], self.of[routine.name]
        for item in routine.body:
            placed.append((address, item))
            address += size_of(item)
        return placed

    def filled(self, item: Encoded, address: int) -> tuple[Field, ...]:
        """The fields of the instruction at `address`, with numbers in its holes."""
        following = address + size_of(item)
        return tuple(
            self._fill(field, following) if isinstance(field, Hole) else field
            for field in item.fields
        )

    def _fill(self, hole: Hole, following: int) -> Field:
        origin = following if hole.role is Role.REL32 else 0
        return Field(hole.role, wrap(self.of[hole.symbol] + hole.offset - origin), hole.symbol)
