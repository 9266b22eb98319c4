"""Core's expressions, statements and programs.

Evaluation is strict and goes left to right. A *place* is a `Var`, a `GlobalVar`, a `Deref`, an
element of a vector or slice, or a `Field` or `Element` of a place. As an expression, a place gives
a copy of what it holds. Variables, functions, globals, labels and data each have their own names.
Names that start with `%` are support code, which snapshots leave out.
"""

from collections.abc import Sequence
from enum import Enum
from functools import cached_property
from typing import Annotated

from languages.core.types import Data, FloatType, IntType, Type
from nanopass import IN_ORDER, Binder, Declares, Name, Node, Refers, Text, node

GLOBAL_REGION = "%global"  # open from start to exit
UNCAUGHT_EXCEPTION = "uncaught exception"

LABEL = "label"
LabelBinder = Annotated[str, Declares(LABEL)]
Label = Annotated[str, Refers(LABEL)]


class Expr(Node):
    pass


class Atom(Expr):
    """An expression that takes no work to evaluate."""


class Stmt(Node, own_line=True):
    pass


Body = Annotated[Sequence[Stmt], IN_ORDER]


class Effect(Enum):
    """What a call may do besides returning a value. Front ends leave effects out."""

    READ = "read"  # of memory: a global, a cell or a vector
    WRITE = "write"
    ALLOCATE = "allocate"
    THROW = "throw"
    PRINT = "print"  # any input or output, and `exit`
    TRAP = "trap"
    DIVERGE = "diverge"  # it loops or recurses, perhaps for ever


@node(bare=True)
class Var(Atom):
    name: Name


@node(head="type")
class Int(Atom):
    type: IntType
    value: int


@node(head="type")
class Float(Atom):
    type: FloatType
    value: float  # already rounded to its type


@node(bare=True)
class Bool(Atom):
    value: bool


@node
class Unit(Atom):
    pass


@node
class Blank(Atom):
    """A stand-in that costs no code. It may be copied, but must be overwritten before use."""

    type: Type


@node(tag="global")
class GlobalVar(Expr):
    name: str


@node
class Deref(Expr):
    pointer: Expr  # a ref or an address


@node
class Field(Expr):
    """The subject must be of this variant, or of one with the same member at the same offset."""

    subject: Expr
    variant: str
    member: str


@node
class Element(Expr):
    """Unchecked: the front end tests the index, which may be of any integer type."""

    subject: Expr  # an array, vector or slice
    index: Expr


@node
class Length(Expr):
    subject: Expr  # a vector or slice; the result is a word


@node
class AddressOf(Expr):
    """Nothing is written through the address of an immutable variable."""

    place: Expr


@node
class SliceOf(Expr):
    place: Expr  # of an array


class Operator(Enum):
    """Operands have one type, but for a shift's count. `arithmetic.py` defines each exactly."""

    ADD, SUB, MUL, NEG = "add", "sub", "mul", "neg"  # numbers; integers wrap
    DIV, REM = "div", "rem"  # truncate; an integer zero divisor traps; MIN / -1 wraps
    AND, OR, XOR, NOT = "and", "or", "xor", "not"  # integers and bools; no short circuit
    SHL, SHR = "shl", "shr"  # the count is unsigned; the width or more shifts every bit out
    EQ, NE = "eq", "ne"  # numbers and bools; refs and vectors by identity
    LT, LE, GT, GE = "lt", "le", "gt", "ge"  # numbers
    FLOAT_BITS = "float-bits"  # f64 to u64


COMPARISONS = (Operator.EQ, Operator.NE, Operator.LT, Operator.LE, Operator.GT, Operator.GE)


@node(head="operator")
class Primitive(Expr):
    operator: Operator
    operands: Sequence[Expr]
    in_range: bool = False  # the divisor or count is known to be one that any machine can take


@node
class Convert(Expr):
    """Between numbers, or from a bool to an integer.

    Integers wrap, and round to the nearest float. A float is truncated towards zero, and traps if
    it is a NaN or out of range.
    """

    type: Type
    value: Expr
    in_range: bool = False  # the float is known to fit


@node
class Construct(Expr):
    data: str
    variant: str
    values: Sequence[Expr]


@node
class ArrayOf(Expr):
    element: Type
    values: Sequence[Expr]


@node
class New(Expr):
    """A ref to a new cell. A front end names a region only where its user wrote one."""

    value: Expr
    region: Name | None = None
    on_stack: bool = False


@node
class NewVector(Expr):
    """A vector of blank elements. A length that memory cannot hold traps."""

    element: Type
    length: Expr  # a word
    region: Name | None = None


@node
class Static(Atom):
    """A ref to a cell made at compile time and never written. Equal ones may be one cell."""

    value: Expr  # a constant atom, or one `Construct` or `ArrayOf` of such atoms


@node
class String(Atom):
    """A static vector, like `Static`: of u8 for the text's UTF-8, or of u32 for its code points."""

    element: IntType
    text: Text


@node(tag="")
class Param(Node):
    """Parameters are immutable."""

    name: Binder
    type: Type


@node(scope={"params": ["body"]})
class Lambda(Expr):
    """A closure. It shares the mutable variables that it mentions. No jump leaves its body."""

    params: Sequence[Param]
    result: Type
    body: Body
    effects: Sequence[Effect] = ()
    region: Name | None = None
    on_stack: bool = False


@node
class Call(Expr):
    """Call a top-level function."""

    function: str
    arguments: Sequence[Expr]
    regions: Sequence[Name] = ()
    effects: Sequence[Effect] = ()


@node
class Apply(Expr):
    """Call a closure."""

    closure: Expr
    arguments: Sequence[Expr]
    effects: Sequence[Effect] = ()


class Service(Enum):
    """What the runtime does for a program. A stream is an i32: 1 for stdout, 2 for stderr."""

    WRITE_BYTE = "write-byte"  # stream, u8
    WRITE_BYTES = "write-bytes"  # stream, vector of u8
    WRITE_INT = "write-int"  # stream, i64: in decimal
    READ_BYTE = "read-byte"  # gives an i32, -1 at the end of input; pending output is flushed
    COPY_BYTES = "copy-bytes"  # to, its start, from, its start, count: unchecked, no overlap
    EXIT = "exit"  # i32


@node(head="service")
class System(Expr):
    service: Service
    arguments: Sequence[Expr]


@node(scope={"body": ["result"]})
class Seq(Expr):
    """Run statements, then give a value."""

    body: Body
    result: Expr


@node
class Cond(Expr):
    type: Type
    test: Expr
    then: Expr
    otherwise: Expr


@node(scope={"label": ["body"]})
class Compute(Expr):
    """Run statements until one yields to `label`. They never reach their end.

    This gives a value to any statement: a switch, a try, a region, an escape, or a throw or trap
    that stands where any type will do.
    """

    label: LabelBinder
    type: Type
    body: Body


@node
class Yield(Stmt):
    label: Label
    value: Expr


@node
class Let(Stmt):
    """An immutable variable, in scope for the rest of its body."""

    name: Binder
    type: Type
    value: Expr


@node
class Declare(Stmt):
    """A mutable variable: a new, blank one each time this runs."""

    name: Binder
    type: Type


@node(scope={"bindings": ["bindings"]}, exports=["bindings"])
class LetRec(Stmt):
    """Closures that may mention themselves and each other."""

    bindings: Sequence[Let]


@node
class Assign(Stmt):
    """Find the place, then evaluate the value, then store it."""

    place: Expr
    value: Expr


@node
class Do(Stmt):
    """Evaluate an expression for its effect."""

    value: Expr


@node
class If(Stmt):
    test: Expr
    then: Body
    otherwise: Body


@node(tag="variant", bare=True)
class VariantKey(Node):
    name: str


@node
class Case(Node, own_line=True):
    keys: Sequence[Int | VariantKey]
    body: Body


@node
class Switch(Stmt):
    """Run one case, by an integer or by a union's variant. The last takes all that none lists."""

    subject: Expr
    cases: Sequence[Case]


@node(scope={"label": ["body"]})
class Block(Stmt):
    label: LabelBinder
    body: Body


@node(scope={"label": ["body"]})
class Loop(Stmt):
    """Repeat the body until a jump leaves it."""

    label: LabelBinder
    body: Body


@node
class Break(Stmt):
    """Go on after the block or loop."""

    label: Label


@node
class Continue(Stmt):
    """Start the loop's body again."""

    label: Label


@node
class Return(Stmt):
    """Returning a call's value, also through `Seq`, `Cond` or `Compute`, is a tail call.

    It is not inside a `Try` body or a `Region`, nor when it passes a local variable's address.
    """

    value: Expr


@node(tag="trap")
class Abort(Stmt):
    """End the program with `trap: reason`."""

    reason: Text


@node
class Throw(Stmt):
    """An exception that nothing catches is a trap."""

    value: Expr


@node(scope={"caught": ["handler"]})
class Try(Stmt):
    body: Body
    caught: Param  # of the program's exception type
    handler: Body


@node(scope={"name": ["body"]})
class Region(Stmt):
    """A region that the user wrote. It is freed however the body is left."""

    name: Binder
    body: Body


@node(tag="", bare=True)
class RegionParam(Node):
    """A front end gives only the name; region inference fills in the rest."""

    name: Binder
    needs: Sequence[Name] = ()  # regions that the closures in this one rely on
    unused: bool = False  # the callee never allocates in it, so it is not passed
    owned: bool = False  # every caller has finished with what it holds, so it may be reset


@node(
    unit=True,
    scope={
        "params": ["body"],
        "captures": ["body"],
        "regions": ["regions", "params", "result", "body"],
    },
)
class Function(Node, own_line=True):
    """Its body never reaches its end: every path returns, throws, traps or loops."""

    name: str
    params: Sequence[Param]
    result: Type
    body: Body
    regions: Sequence[RegionParam] = ()
    captures: Sequence[Param] = ()  # once closures are converted: what its closure holds
    is_closure: bool = False  # it is the code of a closure, and is reached by `Apply` only
    effects: Sequence[Effect] = ()


@node
class Global(Node, own_line=True):
    """A mutable variable that lasts until exit. It is blank until the program assigns it."""

    name: str
    type: Type


@node
class Program(Node):
    entry: str  # a function of no parameters that returns the exit status, an i32
    word: IntType  # u32 or u64: as wide as a pointer
    data: Sequence[Data]
    globals: Sequence[Global]
    functions: Sequence[Function]
    exception: Type | None = None  # of every value that is thrown

    @cached_property
    def data_named(self) -> dict[str, Data]:
        return {data.name: data for data in self.data}

    @cached_property
    def global_named(self) -> dict[str, Global]:
        return {variable.name: variable for variable in self.globals}

    @cached_property
    def function_named(self) -> dict[str, Function]:
        return {function.name: function for function in self.functions}
