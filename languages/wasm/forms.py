"""WebAssembly's instructions, and a few stand-ins that the back end's passes replace one by one.

In folded code, as in the folded text format, an instruction holds the `operands` that compute its
inputs. In flat code it holds none, and takes its inputs from the stack. Blocks have no results.
"""

from collections.abc import Sequence
from enum import Enum

from languages.low.forms import (
    Access,
    Label,
    LabelBinder,
    Service,
    Slot,
    StaticData,
    Type,
    Variable,
)
from languages.wasm.opcodes import Opcode
from nanopass import Name, Node, node


class Instruction(Node):
    pass


class Leaf(Instruction):
    """It has no inputs, and pushes one value."""


class Command(Instruction, own_line=True):
    """It pushes nothing."""


class Jump(Command):
    """Control never goes on after it, so it ends its sequence."""


@node(tag="const")
class Const(Leaf):
    type: Type
    value: int


@node(tag="fconst")
class FloatConst(Leaf):
    type: Type
    value: float


@node(head="opcode")
class Numeric(Instruction):
    opcode: Opcode
    operands: Sequence[Instruction]


@node(tag="local.get")
class LocalGet(Leaf):
    name: Name


@node(tag="local.set")
class LocalSet(Command):
    name: Name
    operands: Sequence[Instruction]


@node(tag="local.tee")
class LocalTee(Instruction):
    name: Name
    operands: Sequence[Instruction]


@node(tag="stack.get")
class StackGet(Leaf):
    """Read the module's one global, which points to the top of the shadow stack."""


@node(tag="stack.set")
class StackSet(Command):
    operands: Sequence[Instruction]


@node
class Load(Instruction):
    access: Access
    offset: int
    operands: Sequence[Instruction]


@node
class Store(Command):
    access: Access
    offset: int
    operands: Sequence[Instruction]


@node(tag="memory.copy")
class MemoryCopy(Command):
    operands: Sequence[Instruction]


@node(tag="memory.grow")
class MemoryGrow(Instruction):
    operands: Sequence[Instruction]


@node
class Drop(Command):
    type: Type
    operands: Sequence[Instruction]


@node
class Call(Instruction):
    function: str
    operands: Sequence[Instruction]


@node(tag="call_indirect")
class CallIndirect(Instruction):
    """The last operand is the function's index in the table."""

    params: Sequence[Type]
    result: Type | None
    operands: Sequence[Instruction]


class Wasi(Enum):
    FD_WRITE, FD_READ, PROC_EXIT = "fd_write", "fd_read", "proc_exit"


@node(tag="wasi")
class CallWasi(Instruction):
    """Call a function that is imported from WASI preview 1."""

    function: Wasi
    operands: Sequence[Instruction]


@node(scope={"label": ["body"]})
class Block(Command):
    """A branch to its label goes to its end."""

    label: LabelBinder
    body: Sequence[Instruction]


@node(scope={"label": ["body"]})
class Loop(Command):
    """A branch to its label goes to its start. Reaching its end leaves it."""

    label: LabelBinder
    body: Sequence[Instruction]


@node
class If(Command):
    operands: Sequence[Instruction]
    then: Sequence[Instruction]
    otherwise: Sequence[Instruction]


@node
class Br(Jump):
    label: Label


@node(tag="br_if")
class BrIf(Command):
    label: Label
    operands: Sequence[Instruction]


@node(tag="br_table")
class BrTable(Jump):
    labels: Sequence[Label]
    default: Label
    operands: Sequence[Instruction]


@node
class Return(Jump):
    operands: Sequence[Instruction]


@node(tag="return_call")
class ReturnCall(Jump):
    function: str
    operands: Sequence[Instruction]


@node(tag="return_call_indirect")
class ReturnCallIndirect(Jump):
    params: Sequence[Type]
    result: Type | None
    operands: Sequence[Instruction]


@node
class Unreachable(Jump):
    pass


# The stand-ins, for what WebAssembly lacks.


@node(tag="br_switch")
class BrSwitch(Jump):
    """Branch to the label in the same position as the key that equals the operand."""

    type: Type
    keys: Sequence[int]
    labels: Sequence[Label]
    default: Label
    operands: Sequence[Instruction]


@node(tag="host")
class CallHost(Instruction):
    service: Service
    operands: Sequence[Instruction]


@node(tag="static")
class DataAddress(Leaf):
    name: str


@node(tag="slot")
class SlotAddress(Leaf):
    name: str


@node(tag="code")
class FunctionAddress(Leaf):
    function: str


@node(unit=True, tag="func", scope={"params": ["body"], "locals": ["body"]})
class Function(Node, own_line=True):
    name: str
    params: Sequence[Variable]
    result: Type | None
    body: Sequence[Instruction]
    locals: Sequence[Variable] = ()
    slots: Sequence[Slot] = ()


@node
class Segment(Node, own_line=True):
    """Static data that has been given its address. Zeros at its end are left out."""

    name: str
    address: int
    contents: bytes


@node
class Module(Node):
    entry: str
    data: Sequence[StaticData | Segment]
    functions: Sequence[Function]
    table: Sequence[str] = ()  # the functions at the indices 1, 2, ...; 0 is never an address
    memory_size: int = 0  # in bytes: what the data, and then the shadow stack above it, take up


def operands_of(instruction: Instruction) -> Sequence[Instruction]:
    return getattr(instruction, "operands", ())
