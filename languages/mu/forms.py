"""Mu's statements, functions and programs. A statement's outputs are always its first fields."""

from collections.abc import Sequence
from enum import Enum
from functools import cached_property

from languages.mu.layout import Layout
from languages.mu.operands import (
    FieldName,
    Literal,
    Operand,
    Place,
    Register,
    SizeOf,
    String,
    Value,
)
from languages.mu.types import Type, TypeDeclaration
from nanopass import Node, Text, node


class Stmt(Node, own_line=True):
    pass


@node
class Quote(Stmt):
    """The source line that comes next, kept for the i386 listing. It does nothing."""

    text: Text


@node(tag="")
class Variable(Node):
    name: str
    type: Type
    register: Register | None = None


@node(tag="var")
class Declare(Stmt):
    variable: Variable


@node
class Block(Stmt):
    label: str | None
    body: Sequence[Stmt]


class Direction(Enum):
    BREAK, LOOP = "break", "loop"


class Condition(Enum):
    EQ, NE, LT, LE, GT, GE = "=", "!=", "<", "<=", ">", ">="


@node(head="direction")
class Jump(Stmt):
    direction: Direction
    label: str | None
    when: Condition | None = None


@node(tag="do")
class Statement(Stmt):
    """`outputs <- operation inputs`, before anyone has looked at the operation."""

    outputs: Sequence[Operand]
    operation: str
    inputs: Sequence[Operand]
    with_call: bool = False  # the word `call` was written


class Operation(Stmt):
    """A statement whose operation is known."""


class Assignment(Operation):
    """An operation with exactly one output."""

    output: Place


class Operator(Enum):
    ADD, SUB, AND, OR, XOR, MUL = "add", "sub", "and", "or", "xor", "mul"


@node(head="operator")
class Arithmetic(Assignment):
    operator: Operator
    output: Place
    operand: Value
    start: Place | None = None  # the w of `x <- add w, y`, which is read instead of x


@node
class Not(Assignment):
    output: Place


@node(tag="idiv")
class Divide(Operation):
    quotient: Place
    remainder: Place
    divisor: Value


@node
class Copy(Assignment):
    output: Place
    source: Value


@node
class Compare(Operation):
    left: Value
    right: Value | FieldName


@node
class Get(Assignment):
    output: Place
    record: Place
    field: FieldName | Literal


@node
class Index(Assignment):
    output: Place
    index: Value
    size: Literal


@node
class Advance(Assignment):
    output: Place
    array: Place
    offset: Value


@node
class Length(Assignment):
    output: Place
    array: Place


@node
class Deref(Assignment):
    output: Place
    ref: Place


@node
class Wrap(Assignment):
    output: Place
    variant: FieldName
    payload: Value


@node
class Unwrap(Assignment):
    output: Place
    choice: Place
    variant: FieldName


@node
class Return(Operation):
    values: Sequence[Place]


@node
class Call(Operation):
    outputs: Sequence[Place]
    function: str
    inputs: Sequence[Value]


@node
class Alloc(Assignment):
    output: Place
    count: Value | None = None


@node
class Free(Operation):
    ref: Place


class Way(Enum):
    READ, WRITE = "read", "write"


@node(head="way")
class Transfer(Operation):
    way: Way
    output: Place | None
    stream: Value
    buffer: Place | String
    count: Value


@node
class Print(Operation):
    value: Value | String


@node
class Exit(Operation):
    status: Value


CALLS = (Call, Alloc, Free, Transfer, Print, Exit)


@node
class Branch(Stmt):
    """A compare, and the only jump that tests it."""

    compare: Compare
    jump: Jump


@node(tag="fn", unit=True)
class Function(Node, own_line=True):
    name: str
    header: Text  # as it was written
    inputs: Sequence[Variable]
    outputs: Sequence[Variable]
    body: Sequence[Stmt]

    @cached_property
    def parameters(self) -> list[Variable]:
        """What a caller pushes: the inputs, then those stack outputs that are no inputs."""
        inputs = {each.name for each in self.inputs}
        in_outs = [each for each in self.outputs if not each.register and each.name not in inputs]
        return [*self.inputs, *in_outs]


@node
class Record(Node):
    """The initialiser `%point(3, 4)`."""

    type_name: str
    fields: Sequence["Initialiser"]


Initialiser = Literal | SizeOf | String | Record


@node
class Global(Node, own_line=True):
    name: str
    type: Type
    initialiser: Initialiser


@node
class Program(Node):
    types: Sequence[TypeDeclaration]
    globals: Sequence[Global]
    functions: Sequence[Function]

    @cached_property
    def layout(self) -> Layout:
        return Layout(self.types)

    @cached_property
    def function_named(self) -> dict[str, Function]:
        return {function.name: function for function in self.functions}

    @cached_property
    def global_named(self) -> dict[str, Global]:
        return {each.name: each for each in self.globals}

    @property
    def status_register(self) -> Register | None:
        """Where `main` leaves the exit status, if it has one."""
        return next((each.register for each in self.function_named["main"].outputs), None)
