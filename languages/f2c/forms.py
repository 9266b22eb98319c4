"""The forms of the paper's Figure 2, with `if`, lists and any number of parameters.

A call is no expression: only a statement can change the stack.
"""

from collections.abc import Sequence
from typing import Annotated

from languages.f2c.operators import Operator
from languages.f2c.types import Mention, Type
from nanopass import IN_ORDER, Binder, Name, Node, node


class Expr(Node):
    pass


class Abstraction(Expr):
    pass


class Declaration(Node, own_line=True):
    pass


class Ending(Node, own_line=True):
    """The last statement of a block."""


@node(scope={"declarations": ["ending"]})
class Block(Node, own_line=True):
    declarations: Annotated[Sequence[Declaration], IN_ORDER]
    ending: Ending


@node(tag="read", bare=True)
class Var(Expr):
    name: Name


@node(bare=True)
class Number(Expr):
    value: int


@node
class Nil(Expr):
    pass


@node(head="operator")
class Operation(Expr):
    operator: Operator
    operands: Sequence[Expr]


@node(scope={"name": ["body"]})
class Let(Expr):
    """Binds a copy, which takes no place on the stack: a function that uses it stores it."""

    name: Binder
    type: Type
    value: Expr
    body: Expr


@node(scope={"name": ["body"]})
class Fix(Expr):
    """Lets an abstraction hold a copy of itself."""

    name: Binder
    type: Type
    body: Abstraction


@node(tag="")
class Param(Node):
    name: Binder
    type: Type


@node(tag="fun", scope={"params": ["body"]})
class Function(Abstraction):
    params: Sequence[Param]
    result: Type
    effect: Sequence[Mention]
    body: Block


@node(tag="abstract", scope={"name": ["body"]})
class EffectAbstraction(Abstraction):
    """`<p> f`"""

    name: Binder
    body: Abstraction


@node(tag="instantiate")
class EffectApplication(Expr):
    """`e<y>`"""

    abstraction: Expr
    argument: Mention


@node
class Call(Node):
    callee: Expr
    arguments: Sequence[Expr]


@node(tag="var")
class Declare(Declaration):
    """Pushes a variable on the stack, where it stays until its function returns."""

    name: Binder
    type: Type
    value: Expr | Call


@node
class Return(Ending):
    value: Expr


@node(tag="tail")
class TailCall(Ending):
    """Evaluates the callee and the arguments, pops the frame, and only then calls."""

    value: Call


@node
class If(Ending):
    test: Expr
    then: Block
    otherwise: Block


@node
class Program(Node):
    result: Type
    body: Block
    was_abstraction: bool = False  # once `<p>` is erased, this tells `abs` from `fun`
