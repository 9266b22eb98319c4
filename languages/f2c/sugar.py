"""The forms that only source programs have."""

from collections.abc import Sequence

from languages.f2c.forms import Block, Call, Declaration, Ending, Expr, Param, Var
from languages.f2c.types import Mention, Type
from nanopass import Binder, Node, node


@node(tag="")
class Parameters(Node):
    """`(x: T; y)`"""

    params: Sequence[Param]
    copies: Sequence[Var] = ()


@node
class Proc(Declaration):
    name: Binder
    effect_parameters: Sequence[str]
    parameters: Parameters
    result: Type
    effect: Sequence[Mention]
    body: Block


@node(tag="var-proc")
class DeclareProc(Declaration):
    """A `var` that was written as a `proc`."""

    name: Binder
    value: Expr


@node
class Copying(Expr):
    """An abstraction or `fix` whose function has a copy list, `; y`."""

    copies: Sequence[Var]
    body: Expr


@node
class Apply(Expr):
    """`e(es)`, which only the scope of its names shows to be a call or an operation."""

    callee: Expr
    arguments: Sequence[Expr]


@node(tag="parens")
class Parenthesised(Expr):
    """Brackets matter in two places: neither `return (f(x));` nor `(inc)(x)` is legal."""

    inner: Expr


@node
class Do(Declaration):
    """`f(x);`"""

    value: Expr | Call


@node
class OpenEnd(Ending):
    """The block stops with no `return`."""
