"""Low's forms.

Expressions are trees with no side effects; calls are statements. A pointer is an integer of the
program's word type, and is never 0. Control flow is structured, as in WebAssembly. Functions,
static data, variables, slots and labels each have their own names. Names that start with `%` belong
to the runtime or to other support code, which snapshots leave out.
"""

from collections.abc import Sequence
from enum import Enum
from functools import cached_property
from typing import Annotated

from nanopass import Binder, Declares, Name, Node, Refers, Text, node

LABEL = "label"
LabelBinder = Annotated[str, Declares(LABEL)]
Label = Annotated[str, Refers(LABEL)]


class _QuickEnum(Enum):
    """These are keys of tables that every stage consults, and `Enum` hashes in Python code."""

    __hash__ = object.__hash__


class Type(_QuickEnum):
    I32, I64, F32, F64 = "i32", "i64", "f32", "f64"

    @cached_property
    def is_float(self) -> bool:
        return self in (Type.F32, Type.F64)

    @cached_property
    def size(self) -> int:
        return 4 if self in (Type.I32, Type.F32) else 8

    @cached_property
    def access(self) -> "Access":
        """The one that loads or stores a whole value."""
        return Access(self.value)


def word_type(word_size: int) -> Type:
    return Type.I32 if word_size == 4 else Type.I64


class Access(_QuickEnum):
    """How memory is read or written: little-endian, at any alignment. Narrow ones are i32s."""

    I8, U8, I16, U16 = "i8", "u8", "i16", "u16"
    I32, I64, F32, F64 = "i32", "i64", "f32", "f64"

    @cached_property
    def size(self) -> int:
        return int(self.value[1:]) // 8

    @cached_property
    def type(self) -> Type:
        return Type.I32 if self.size < 4 else Type(self.value)


class Operator(_QuickEnum):
    """Both operands have one type. A comparison gives the i32 1 or 0.

    Nothing here traps: a zero divisor, MIN / -1, MIN % -1 and a shift by the width or more are
    undefined, and the code before must rule them out. The `-u` forms take integers as unsigned.
    """

    ADD, SUB, MUL, DIV = "add", "sub", "mul", "div"
    DIV_U, REM, REM_U = "div-u", "rem", "rem-u"
    AND, OR, XOR = "and", "or", "xor"
    SHL, SHR, SHR_U = "shl", "shr", "shr-u"
    EQ, NE, LT, LE, GT, GE = "eq", "ne", "lt", "le", "gt", "ge"
    LT_U, LE_U, GT_U, GE_U = "lt-u", "le-u", "gt-u", "ge-u"

    @cached_property
    def compares(self) -> bool:
        return self.value[:2] in ("eq", "ne", "lt", "le", "gt", "ge")


class Change(_QuickEnum):
    """An operator of one operand."""

    NEG = "neg"  # of a float
    WRAP = "wrap"  # i64 to i32
    EXTEND, EXTEND_U = "extend", "extend-u"  # i32 to i64
    EXTEND8, EXTEND16 = "extend8", "extend16"  # the signed low bits of an i32, as an i32
    TO_FLOAT = "to-float"  # from a signed integer, rounding to nearest
    TRUNCATE = "truncate"  # from a float to a signed integer; undefined if it does not fit
    RESIZE = "resize"  # between f32 and f64
    BITS = "bits"  # between a float and an integer of its size, bit for bit


class Expr(Node):
    pass


class Stmt(Node, own_line=True):
    pass


@node(bare=True)
class Var(Expr):
    name: Name


@node(head="type")
class Int(Expr):
    type: Type
    value: int  # within the signed range of its type


@node
class Float(Expr):
    type: Type
    value: float


@node(tag="static")
class StaticAddress(Expr):
    name: str


@node(tag="slot")
class SlotAddress(Expr):
    name: str


@node(tag="code")
class CodeAddress(Expr):
    """A word that only `Indirect` can use."""

    function: str


@node(head="operator")
class Binary(Expr):
    operator: Operator
    type: Type  # of the operands
    left: Expr
    right: Expr


@node(head="change")
class Unary(Expr):
    change: Change
    type: Type  # of the result
    operand: Expr


@node
class Load(Expr):
    access: Access
    address: Expr
    offset: int  # 0 <= offset < 2^31; adding it does not wrap, and nothing lies below 1024


@node
class Set(Stmt):
    name: Name
    value: Expr


@node
class Store(Stmt):
    access: Access
    address: Expr
    offset: int
    value: Expr


@node
class Copy(Stmt):
    """Copy `size` bytes, a word, between blocks that are the same or do not overlap."""

    destination: Expr
    source: Expr
    size: Expr


class Callee(Node):
    pass


@node(bare=True)
class Direct(Callee):
    function: str


@node
class Indirect(Callee):
    code: Expr
    params: Sequence[Type]
    result: Type | None


class Service(Enum):
    """All that a target must provide. Only the runtime asks for these."""

    # i32 stream, address, word count; gives a word: bytes written, 0 into a closed pipe, or -1
    WRITE = "write"
    READ = "read"  # address, word count; gives a word: bytes read from stdin, 0 at its end, or -1
    GROW = "grow"  # word size, a multiple of 64 KiB; gives the address of zeroed memory, or 0
    EXIT = "exit"  # i32 status


@node
class Host(Callee):
    service: Service


@node
class Call(Stmt):
    destination: Name | None  # None drops the result, if there is one
    callee: Callee
    arguments: Sequence[Expr]


@node
class TailCall(Stmt):
    """Pop the frame, slots and all, then call a function with the same result type."""

    callee: Direct | Indirect
    arguments: Sequence[Expr]


@node
class If(Stmt):
    test: Expr  # an i32; any but 0 is true
    then: Sequence[Stmt]
    otherwise: Sequence[Stmt]


@node
class Case(Node, own_line=True):
    keys: Sequence[int]
    body: Sequence[Stmt]


@node
class Switch(Stmt):
    """Run one case. The last also takes every value that none lists."""

    type: Type
    subject: Expr
    cases: Sequence[Case]


@node(scope={"label": ["body"]})
class Block(Stmt):
    label: LabelBinder
    body: Sequence[Stmt]


@node(scope={"label": ["body"]})
class Loop(Stmt):
    """Repeat the body until a jump leaves it."""

    label: LabelBinder
    body: Sequence[Stmt]


@node
class Break(Stmt):
    label: Label


@node
class Continue(Stmt):
    label: Label


@node
class Return(Stmt):
    value: Expr | None


@node(tag="trap")
class Abort(Stmt):
    """End the program with `trap: reason`. Linking the runtime turns this into a call."""

    reason: Text


@node
class Unreachable(Stmt):
    """Control never comes here, as after a call that exits."""


@node(tag="")
class Variable(Node):
    """Mutable, and undefined until it is set."""

    name: Binder
    type: Type


@node(tag="")
class Slot(Node):
    """Memory in the frame: aligned to 8 bytes, and undefined on entry."""

    name: str
    size: int


@node(unit=True, scope={"params": ["body"], "locals": ["body"]})
class Function(Node, own_line=True):
    """Its body never reaches its end."""

    name: str
    params: Sequence[Variable]
    result: Type | None
    body: Sequence[Stmt]
    locals: Sequence[Variable] = ()
    slots: Sequence[Slot] = ()


@node(bare=True)
class Bytes(Node):
    data: bytes


@node(tag="data")
class StaticData(Node, own_line=True):
    """Writable memory, aligned to 8: the contents with no padding, then zeros up to `size`."""

    name: str
    size: int
    contents: Sequence[Bytes | StaticAddress | CodeAddress]


@node
class Program(Node):
    entry: str  # a function of no parameters that returns the exit status, an i32
    word: Type
    data: Sequence[StaticData]
    functions: Sequence[Function]

    @cached_property
    def function_named(self) -> dict[str, Function]:
        return {function.name: function for function in self.functions}
