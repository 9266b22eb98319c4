"""Turn each operand into a closure that reads or writes it."""

import struct
from collections.abc import Callable
from itertools import accumulate

from languages.arithmetic import align
from languages.x86 import forms as f
from languages.x86.interpreter.state import NUMBER, SP, UNSET, Poison, State, Value
from languages.x86.mnemonics import BYTES, Width, float_bytes
from languages.x86.registers import RSP, STACK_ALIGNMENT
from nanopass import find

Read = Callable[[], Value]
Write = Callable[[Value], None]

ALL_BITS = (1 << 64) - 1
_JUNK = 0x0BAD_F00D << 32  # in the undefined half of a variable, so that relying on zeros shows


class Operands:
    """The translator for one function. Variables that have homes are kept in them."""

    def __init__(self, state: State, function: f.Function) -> None:
        self.state = state
        self.homes: dict[f.Operand, f.Operand] = {h.variable: h.place for h in function.homes}
        # The layout of the frame, for as long as the function does not build its own.
        transfers: list[f.Call | f.TailCall] = [
            *find(function, f.Call),
            *find(function, f.TailCall),
        ]
        outgoing = max((each.stack_bytes for each in transfers), default=0)
        sizes = [align(slot.size, STACK_ALIGNMENT) for slot in function.slots]
        *starts, self.frame_size = accumulate(sizes, initial=outgoing)
        self.starts: dict[f.FrameArea, int] = {f.Outgoing(): 0}
        self.starts |= {f.InSlot(s.name): n for s, n in zip(function.slots, starts, strict=True)}

    def home(self, operand: f.Operand) -> f.Operand:
        return self.homes.get(operand, operand)

    def reader(self, operand: f.Operand, width: Width = Width.Q) -> Read:
        """Of the whole of a location, so the caller drops the bits beyond the width."""
        state, registers, size = self.state, self.state.registers, BYTES[width]
        match home := self.home(operand):
            case f.Register():
                number = NUMBER[home]
                return lambda: registers[number]
            case f.Location():
                return lambda: state.variables.get(home, UNSET)
            case f.Memory():
                address = self.address(home)
                return lambda: state.load(address(), size)
        bits = self.constant(home, width)
        return lambda: bits

    def constant(self, operand: f.Operand, width: Width) -> int:
        match operand:
            case f.Static():
                return self.state.image.static_address[operand.name]
            case f.Code():
                return self.state.image.code_address[operand.function]
            case f.FloatConstant():
                return float_bits(operand.value, width)
        assert isinstance(operand, f.Immediate)
        return operand.value & ALL_BITS

    def writer(self, operand: f.Operand, width: Width = Width.Q) -> Write:
        state, registers, size = self.state, self.state.registers, BYTES[width]
        home, mask = self.home(operand), (1 << 8 * size) - 1
        upper = _JUNK if size < 8 and not isinstance(operand, f.Register) else 0
        if isinstance(home, f.Memory):
            address = self.address(home)
            return lambda value: state.store(address(), size, value)
        if home is RSP:
            return lambda value: state.move_stack_pointer(value & mask)
        assert isinstance(home, f.Location)
        number = NUMBER[home] if isinstance(home, f.Register) else SP

        def to_register(value: Value) -> None:
            registers[number] = value if type(value) is Poison else value & mask | upper

        def to_variable(value: Value) -> None:
            state.variables[home] = value if type(value) is Poison else value & mask | upper

        return to_register if isinstance(home, f.Register) else to_variable

    def address(self, memory: f.Memory) -> Read:
        base, offset, scale = self.base(memory), memory.offset, memory.scale
        if memory.index is None:
            return lambda: base() + offset & ALL_BITS
        index = self.reader(memory.index)
        return lambda: base() + offset + index() * scale & ALL_BITS

    def base(self, memory: f.Memory) -> Read:
        state = self.state
        match memory.base:
            case None:
                return lambda: 0
            case f.Incoming():
                return lambda: state.entry + 8
            case f.FrameArea():
                start = self.starts[memory.base]
                return lambda: state.frame + start
        return self.reader(memory.base)


def float_bits(value: float, width: Width) -> int:
    return int.from_bytes(float_bytes(value, width), "little")


def float_value(bits: Value, width: Width) -> float:
    size = BYTES[width]
    data = (bits & (1 << 8 * size) - 1).to_bytes(size, "little")
    value: float = struct.unpack("<f" if width is Width.SS else "<d", data)[0]
    return value
