"""The forms that take the place of `defer` and `env` on the way to Core."""

from collections.abc import Sequence
from typing import Annotated

from languages.sil.forms import Declaration, Expr
from nanopass import IN_ORDER, Binder, Name, Node, node

ENV = "env"  # what a function calls its environment


@node
class Quote(Expr):
    """The code that evaluates the body. Unlike `defer`, it is code even if the body is a pair."""

    body: Expr


@node
class Constant(Declaration):
    """A value that is built once, before the program starts."""

    name: str
    body: Expr


@node
class Global(Expr):
    """The value of a constant."""

    name: str


@node(tag="code")
class CodeOf(Expr):
    """The code that runs a definition or a function."""

    name: str


@node(unit=True, scope={"params": ["body"]})
class Function(Declaration):
    name: str
    params: Sequence[Binder]
    body: Expr


@node(bare=True)
class Local(Expr):
    name: Name


@node
class Call(Expr):
    function: str
    arguments: Sequence[Expr]


@node
class Run(Expr):
    """`withenv {code, environment}`, without building that pair."""

    code: Expr
    environment: Expr


@node(tag="")
class Binding(Node, own_line=True):
    name: Binder
    value: Expr


@node(scope={"bindings": ["body"]})
class Bind(Expr):
    """Evaluates each binding once, in order, and then the body."""

    bindings: Annotated[Sequence[Binding], IN_ORDER]
    body: Expr
