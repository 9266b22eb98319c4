"""The forms of x86-64 programs, at every stage from variables down to frames.

Instructions follow AT&T syntax: the destination is last, and `(add q 1 x)` is `addq $1, x`.
`opcodes.py` lists the operands that each takes. Operands are interned, so they compare with `is`.
"""

from collections.abc import Callable, Sequence
from enum import StrEnum
from functools import cached_property

from languages.low import forms as low
from languages.x86.graphs import Graph
from languages.x86.mnemonics import Condition, Opcode, Width
from nanopass import Node, node, replace


class RegisterName(StrEnum):
    RAX, RCX, RDX, RBX = "%rax", "%rcx", "%rdx", "%rbx"
    RSP, RBP, RSI, RDI = "%rsp", "%rbp", "%rsi", "%rdi"
    R8, R9, R10, R11, R12, R13, R14, R15 = (f"%r{n}" for n in range(8, 16))
    XMM0, XMM1, XMM2, XMM3, XMM4, XMM5, XMM6, XMM7 = (f"%xmm{n}" for n in range(8))
    XMM8, XMM9, XMM10, XMM11, XMM12, XMM13, XMM14, XMM15 = (f"%xmm{n}" for n in range(8, 16))


class Operand(Node):
    pass


class Location(Operand, interned=True):
    """Holds one value. Writing 4 bytes to a variable or spill leaves its upper half undefined."""


@node(tag="var", bare=True)
class Variable(Location):
    name: str
    floating: bool = False  # it needs an SSE register


@node(head="name")
class Register(Location):
    name: RegisterName

    @cached_property
    def floating(self) -> bool:
        return self.name.startswith("%xmm")


@node
class Spill(Location):
    """Eight bytes of the frame, for variables that get no register."""

    number: int


@node(bare=True)
class Immediate(Operand, interned=True):
    value: int


@node
class Static(Operand, interned=True):
    """The address of static data, as an immediate or as the base of a memory operand."""

    name: str


@node
class Code(Operand, interned=True):
    """The address of a function."""

    function: str


@node(tag="float")
class FloatConstant(Operand):
    """Memory that holds this number."""

    value: float


class FrameArea(Node, interned=True):
    """A part of the frame, whose address is not known until frames are built."""


@node(tag="slot")
class InSlot(FrameArea):
    name: str


@node
class Incoming(FrameArea):
    """The arguments that this function received on the stack."""


@node
class Outgoing(FrameArea):
    """The stack arguments of the next call or tail call."""


@node(tag="at")
class Memory(Operand, interned=True):
    """The memory at `base + offset + index * scale`."""

    base: Location | Static | FrameArea | None
    offset: int
    index: Location | None = None
    scale: int = 1


class Instruction(Node, own_line=True):
    pass


@node(head="opcode")
class Op(Instruction):
    opcode: Opcode
    width: Width
    operands: Sequence[Operand]
    when: Condition | None = None  # for `set` and `cmov`


@node
class Call(Instruction):
    """Reads the `arguments`, and destroys every caller-saved register."""

    target: Code | low.Host | Location
    arguments: Sequence[Register]
    result: Register | None
    stack_bytes: int = 0  # of the `outgoing` arguments


@node
class RareCall(Instruction):
    """A call with a few integer arguments that changes no location but its `result`."""

    target: Code
    arguments: Sequence[Location | Immediate | Static | Code]
    result: Location | None


class Exit(Node, own_line=True):
    """How a block ends."""


@node
class Jump(Exit):
    target: str


@node
class Branch(Exit):
    when: Condition
    then: str
    otherwise: str


@node
class Table(Exit):
    """Jump to one of the targets. The index has 64 bits, and is known to be in range."""

    index: Location
    targets: Sequence[str]


@node
class Return(Exit):
    result: Register | None


@node
class TailCall(Exit):
    target: Code | Location
    arguments: Sequence[Register]
    stack_bytes: int = 0


@node
class Unreachable(Exit):
    pass


@node(tag="")
class Live(Node):
    locations: Sequence[Variable | Register]


@node
class Block(Node, own_line=True):
    label: str
    body: Sequence[Instruction]
    exit: Exit
    frequency: float = 1.0  # the expected runs for each call of the function; 0 if it is cold
    live_out: Live | None = None  # what some later block may read before anything overwrites it
    frameless: bool = False  # it runs while the function has no frame
    aligned: bool = False


@node(tag="")
class Conflicts(Node, own_line=True):
    """A variable's neighbours in the interference graph: it cannot share a home with them."""

    variable: Variable
    neighbours: Sequence[Variable | Register]


@node(tag="")
class Home(Node):
    variable: Variable
    place: Register | Spill


@node(unit=True)
class Function(Node, own_line=True):
    """It starts at its first block, with arguments in the `params` and the `incoming` area."""

    name: str
    params: Sequence[Register]
    blocks: Sequence[Block]
    stack_bytes: int = 0  # of the `incoming` arguments
    slots: Sequence[low.Slot] = ()
    conflicts: Sequence[Conflicts] = ()
    homes: Sequence[Home] = ()

    @cached_property
    def graph(self) -> Graph:
        return {block.label: successors(block.exit) for block in self.blocks}


@node
class Program(Node):
    entry: str
    data: Sequence[low.StaticData]
    functions: Sequence[Function]


def successors(exit: Exit) -> Sequence[str]:
    if isinstance(exit, Branch):
        return (exit.then, exit.otherwise)
    if isinstance(exit, Jump):
        return (exit.target,)
    return tuple(dict.fromkeys(exit.targets)) if isinstance(exit, Table) else ()


def retarget(exit: Exit, new: Callable[[str], str]) -> Exit:
    match exit:
        case Jump():
            return replace(exit, target=new(exit.target))
        case Branch():
            return replace(exit, then=new(exit.then), otherwise=new(exit.otherwise))
        case Table():
            return replace(exit, targets=[new(target) for target in exit.targets])
    return exit
