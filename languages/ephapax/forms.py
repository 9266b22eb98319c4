"""The expressions, statements and declarations of all Ephapax languages.

The parser makes most of them. Those after `Program` come from later passes.
"""

from collections.abc import Sequence
from enum import Enum
from functools import cached_property
from typing import Annotated

from languages.ephapax.builtins import Builtin
from languages.ephapax.types import FloatType, IntType, Type
from nanopass import IN_ORDER, Binder, Name, Node, Text, node

MAIN = "main"


class Expr(Node):
    pass


class Stmt(Node, own_line=True):
    pass


class Declaration(Node, own_line=True):
    pass


@node(tag="")
class Variable(Node):
    """Where a variable is bound: a parameter, the left of a `let`, or the head of a case arm."""

    name: Binder
    type: Type
    linear: bool = False  # `let!` binds it, or the type checker found its type to be linear


@node(bare=True)
class Var(Expr):
    name: Name


@node
class Borrow(Expr):
    """`&name`, where the variable has the type `type`."""

    name: Name
    type: Type


@node(head="type")
class Int(Expr):
    type: IntType
    value: int


@node(head="type")
class Float(Expr):
    type: FloatType
    value: float  # already rounded to its type


@node(bare=True)
class Bool(Expr):
    value: bool


@node
class Unit(Expr):
    pass


@node
class NewString(Expr):
    region: str
    text: Text


class Operator(Enum):
    ADD, SUB, MUL, DIV, REM = "+", "-", "*", "/", "%"
    EQ, NE, LT, GT, LE, GE = "==", "!=", "<", ">", "<=", ">="


COMPARISONS = (Operator.EQ, Operator.NE, Operator.LT, Operator.GT, Operator.LE, Operator.GE)


@node(head="operator")
class Binary(Expr):
    operator: Operator
    left: Expr
    right: Expr


@node
class Negate(Expr):
    operand: Expr


@node
class Not(Expr):
    operand: Expr


class Connective(Enum):
    AND, OR = "&&", "||"


@node(head="connective")
class Logical(Expr):
    connective: Connective
    left: Expr
    right: Expr


@node
class If(Expr):
    test: Expr
    then: Expr
    otherwise: Expr


@node
class Pair(Expr):
    first: Expr
    second: Expr


class Component(Enum):
    FIRST, SECOND = "first", "second"


@node(head="component")
class Project(Expr):
    component: Component
    pair: Expr


class Side(Enum):
    LEFT, RIGHT = "inl", "inr"


@node(head="side")
class Inject(Expr):
    side: Side
    other: Type  # of the side that this is not
    value: Expr


@node(tag="", scope={"variable": ["body"]})
class Arm(Node, own_line=True):
    variable: Variable
    body: Expr


@node
class Case(Expr):
    subject: Expr
    left: Arm
    right: Arm


@node(scope={"param": ["body"]})
class Lambda(Expr):
    param: Variable
    body: Expr
    one_shot: bool = False  # the type checker found it to mention an outer linear variable


@node
class Apply(Expr):
    """`f(x, y)` is `f(x)(y)`: `f` is applied to `x` before `y` is evaluated."""

    function: Expr
    arguments: Sequence[Expr]


@node(head="builtin")
class BuiltinCall(Expr):
    builtin: Builtin
    arguments: Sequence[Expr]


@node
class Region(Expr):
    name: str
    body: Expr


@node
class Drop(Expr):
    value: Expr


@node
class Copy(Expr):
    value: Expr


@node
class Ascribe(Expr):
    """The right side of `let x: type = value`."""

    type: Type
    value: Expr


@node(exports=["variable"])
class Bind(Stmt):
    variable: Variable
    value: Expr


@node(exports=["first", "second"])
class Unpack(Stmt):
    """`let (first, second) = value`."""

    first: Variable
    second: Variable
    value: Expr


@node
class Do(Stmt):
    """The left of a `;`."""

    value: Expr


@node(scope={"statement": ["body"]})
class Let(Expr):
    statement: Stmt
    body: Expr


@node
class Alias(Declaration):
    name: str
    type: Type


@node(unit=True, scope={"params": ["body"]})
class Function(Declaration):
    name: str
    params: Sequence[Variable]
    result: Type
    body: Expr
    regions: Sequence[str] = ()  # those in its signature, as the type checker lists them


@node
class Script(Declaration):
    """A file that is one expression."""

    body: Expr


@node
class Program(Node):
    declarations: Sequence[Declaration]
    entry: str = MAIN

    @cached_property
    def functions(self) -> list[Function]:
        return [each for each in self.declarations if isinstance(each, Function)]

    @cached_property
    def aliases(self) -> list[Alias]:
        return [each for each in self.declarations if isinstance(each, Alias)]

    @cached_property
    def function_named(self) -> dict[str, Function]:
        return {function.name: function for function in self.functions}


@node(scope={"statements": ["result"]})
class Block(Expr):
    """What a statement binds is in scope to the end of the block."""

    statements: Annotated[Sequence[Stmt], IN_ORDER]
    result: Expr


@node
class FunctionName(Expr):
    """A top-level function, with the regions that this use gives it and the type that results."""

    name: str
    type: Type
    regions: Sequence[str] = ()


@node
class Local(Expr):
    """A use of a variable, with its type."""

    name: Name
    type: Type


@node
class Call(Expr):
    """A top-level function, given exactly its arguments."""

    function: str
    result: Type
    arguments: Sequence[Expr]
    regions: Sequence[str] = ()


@node
class WriteText(Expr):
    """Print a constant, which needs no region."""

    text: Text
