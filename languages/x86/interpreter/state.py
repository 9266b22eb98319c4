"""The state of the simulated machine: registers, flags, the stack and the rest of memory."""

import mmap
from dataclasses import dataclass
from typing import Any, NoReturn

from languages.low import forms as low
from languages.low.interpreter.image import Image
from languages.x86 import forms as f
from languages.x86.registers import CALLEE_SAVED, REGISTERS, RSP
from nanopass import Machine, Stuck

# The bits of a location as an unsigned int, or a Poison. Using the latter raises `Stuck`.
Value = Any

STACK_BOTTOM, STACK_SIZE = 0x7F00_0000_0000, 256 << 20
STACK_TOP = STACK_BOTTOM + STACK_SIZE

# The callee-saved registers come first, so that slices pick out either kind.
_ORDERED = dict.fromkeys([*CALLEE_SAVED, RSP, *REGISTERS])
NUMBER = {register: n for n, register in enumerate(_ORDERED)}
SP = NUMBER[RSP]


class StackOverflow(Exception):
    pass


@dataclass(frozen=True)
class Poison:
    """What an undefined location holds. It may be moved, and it spreads through arithmetic."""

    origin: str

    def complain(self, *_: object) -> NoReturn:
        raise Stuck(f"this depends on {self.origin}")

    __index__ = __add__ = __radd__ = __mul__ = __and__ = __lt__ = __ge__ = complain


UNSET = Poison("a variable or spill that was never set")


class State:
    def __init__(self, program: f.Program, machine: Machine) -> None:
        headings = [low.Function(each.name, [], None, []) for each in program.functions]
        self.image = Image(
            low.Program(program.entry, low.Type.I64, program.data, headings), machine
        )
        self.heap = self.image.memory
        self.stack = mmap.mmap(-1, STACK_SIZE)  # costs only what is touched
        self.poisoned: dict[int, Poison] = {}  # by address in the stack
        self.registers: list[Value] = [0x5A5A_5A5A_0000_0000 + n for n in range(len(NUMBER))]
        self.flags: tuple[Value, Value, int] = (UNSET, UNSET, 0)  # as if compared; and their bits
        # These belong to the running call.
        self.variables: dict[f.Location, Value] = {}
        self.entry = 0  # where the return address is
        self.frame = 0  # the bottom of its frame, where the interpreter has to build that

    def load(self, address: int, size: int) -> Value:
        if address < STACK_BOTTOM:
            self.heap.check(address, size)
            return int.from_bytes(self.heap.bytes[address : address + size], "little")
        start = self._in_stack(address, size)
        return self.poisoned.get(address) or int.from_bytes(
            self.stack[start : start + size], "little"
        )

    def store(self, address: int, size: int, value: Value) -> None:
        if address >= STACK_BOTTOM and isinstance(value, Poison):
            self._in_stack(address, size)
            self.poisoned[address] = value
        else:
            self.write(address, (value & (1 << 8 * size) - 1).to_bytes(size, "little"))

    def read(self, address: int, size: int) -> bytes:
        if address < STACK_BOTTOM:
            return self.heap.read(address, size)
        start = self._in_stack(address, size)
        return self.stack[start : start + size]

    def write(self, address: int, data: bytes) -> None:
        if address < STACK_BOTTOM:
            return self.heap.write(address, data)
        start = self._in_stack(address, len(data))
        self.stack[start : start + len(data)] = data
        for word in range(address & -8, address + len(data), 8) if self.poisoned else ():
            self.poisoned.pop(word, None)
        return None

    def move_stack_pointer(self, address: int) -> None:
        if address < STACK_BOTTOM:
            raise StackOverflow
        self.registers[SP] = address

    def push(self, value: Value) -> None:
        self.move_stack_pointer(self.registers[SP] - 8)
        self.store(self.registers[SP], 8, value)

    def pop(self) -> Value:
        value = self.load(self.registers[SP], 8)
        self.poisoned.pop(self.registers[SP], None)
        self.registers[SP] += 8
        return value

    def forget_poison(self, entry: int) -> None:
        """A frame has gone. The next may copy its slots' undefined padding, which is no error."""
        while self.poisoned and next(reversed(self.poisoned)) < entry:
            self.poisoned.popitem()

    def _in_stack(self, address: int, size: int) -> int:
        if not self.registers[SP] <= address <= STACK_TOP - size:
            raise Stuck(f"the address {address:#x} is wild, or below the stack pointer")
        return address - STACK_BOTTOM
