"""The forms that are gone by the time that types are inferred."""

from collections.abc import Sequence

from languages.bitc.declarations import Item
from languages.bitc.expressions import Expr, Leg, Param
from languages.bitc.types import UNSTATED, Type
from nanopass import Node, node


@node(tag="")
class Clause(Node, own_line=True):
    test: Expr
    body: Expr


@node
class Cond(Expr):
    clauses: Sequence[Clause]
    otherwise: Expr


@node
class When(Expr):
    """`unless c` is read as `when not c`."""

    test: Expr
    body: Expr


@node
class And(Expr):
    operands: Sequence[Expr]


@node
class Or(Expr):
    operands: Sequence[Expr]


@node
class Not(Expr):
    operand: Expr


@node
class Tuple(Expr):
    """`(a, b, c)`."""

    values: Sequence[Expr]


@node(tag="tuple")
class TuplePattern(Node):
    """`(a, b, c)`, or with no parts `()`."""

    parts: Sequence["Param | TuplePattern"]


Pattern = Param | TuplePattern


@node
class PatternLambda(Expr):
    params: Sequence[Pattern]
    body: Expr


@node(tag="")
class PatternBinding(Node, own_line=True):
    pattern: Pattern
    value: Expr


@node
class PatternLet(Expr):
    bindings: Sequence[PatternBinding]
    body: Expr


@node(tag="def")
class LocalDefine(Expr, own_line=True):
    name: str
    value: Expr
    type: Type = UNSTATED
    recursive: bool = False


@node(tag="")
class Stepper(Node, own_line=True):
    variable: Param
    start: Expr
    step: Expr


@node
class Loop(Expr):
    steppers: Sequence[Stepper]
    until: Expr
    result: Expr
    body: Expr


@node
class Continue(Expr):
    pass


@node
class Return(Expr):
    value: Expr


@node
class TryCatch(Expr):
    body: Expr
    variable: Param
    legs: Sequence[Leg]
    otherwise: Expr | None


@node
class Suspend(Expr):
    invariant: str
    body: Expr


@node(tag="deftheory")
class Theory(Item):
    name: str
    theorems: Sequence[str]


@node
class Enable(Item):
    enabled: bool
    names: Sequence[str]


@node(tag="")
class Alias(Node):
    local: str
    public: str


@node
class Import(Item):
    """With neither a prefix nor aliases, it imports every name."""

    interface: str
    prefix: str | None = None
    aliases: Sequence[Alias] = ()


@node
class Provide(Item):
    interface: str
    names: Sequence[str]


@node
class Use(Item):
    aliases: Sequence[Alias]
