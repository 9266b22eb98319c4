"""Collects the instructions of one routine, and turns Mu's operands into i386's."""

from collections.abc import Mapping

from languages.mu import operands as mu
from languages.mu.i386.forms import (
    ESP,
    Imm,
    Instruction,
    Item,
    Mem,
    Mnemonic,
    Operand,
    Reg,
    Register,
    Static,
    Target,
)
from languages.mu.i386.runtime import trap_symbol
from languages.mu.layout import Layout
from languages.mu.limits import Fault
from languages.mu.types import Type

Memory = Mem | Static


class Needs:
    """What the routines of one program ask for, besides the runtime, with each one's symbol."""

    def __init__(self) -> None:
        self.strings: dict[bytes, str] = {}
        self.length_setters: dict[Type, str] = {}
        self.length_setters_to_write: list[tuple[Type, str]] = []
        self.has_lengths: dict[Type, bool] = {}

    def string(self, data: bytes) -> str:
        return self.strings.setdefault(data, f"string.{len(self.strings) + 1}")

    def length_setter(self, type: Type) -> str:
        if type not in self.length_setters:
            self.length_setters[type] = f"%set-lengths.{len(self.length_setters) + 1}"
            self.length_setters_to_write.append((type, self.length_setters[type]))
        return self.length_setters[type]


def global_symbol(name: str) -> str:
    """A global may share its name with a function, whose symbol is the bare name."""
    return f"var:{name}"


def plus(memory: Memory, distance: int, index: Register | None = None) -> Memory:
    displacement = (memory.displacement or 0) + distance
    if isinstance(memory, Mem):
        return Mem(memory.base, displacement, index)
    return Static(memory.symbol, displacement, index)


class Assembler:
    def __init__(
        self, name: str, layout: Layout, needs: Needs, slots: Mapping[str, int] | None = None
    ) -> None:
        self.name = name
        self.layout = layout
        self.needs = needs
        self.slots = slots or {}
        self.items: list[Item] = []

    def emit(self, mnemonic: Mnemonic, *operands: Operand) -> None:
        self.items.append(Instruction(mnemonic, operands))

    def trap_on(self, jump: Mnemonic, fault: Fault) -> None:
        self.emit(jump, Target(trap_symbol(fault)))

    def move_stack(self, distance: int) -> None:
        if distance:
            self.emit(Mnemonic.LEA, ESP, Mem(Register.ESP, distance))

    def operand(self, operand: mu.Operand) -> Operand:
        if isinstance(operand, mu.Literal):
            return Imm(operand.value)
        if isinstance(operand, mu.InRegister):
            return Reg(Register(operand.register.value))
        return self.memory(operand)

    def memory(self, operand: mu.Operand) -> Memory:
        match operand:
            case mu.OnStack(name):
                return Mem(Register.EBP, self.slots[name])
            case mu.InGlobal(name):
                return Static(global_symbol(name), 0)
            case mu.Through(_, register):
                return Mem(Register(register.value), 0)
        raise TypeError(f"{operand!r} is not in memory")
