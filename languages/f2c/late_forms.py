"""The forms that passes bring in: those of the region calculus, and those that prepare for Core."""

from collections.abc import Sequence

from languages.f2c.forms import Block, Call, Declaration, Expr, Function
from languages.f2c.types import Type
from nanopass import Binder, Name, Node, node


@node(tag="letregion")
class LetRegion(Declaration):
    """Opens a region. Its function's return frees it, and so does a tail call, before it jumps."""

    name: Binder


@node
class Store(Declaration):
    """`let x = e at ρ`: x has the type `T at ρ`."""

    name: Binder
    type: Type
    value: Expr | Call
    region: Name


@node
class Get(Expr):
    """Reads a stored variable. Its effect is that variable's region."""

    name: Name


@node(scope={"name": ["function"]}, exports=["name"])
class Define(Declaration):
    """Names a function, which may use the name too."""

    name: Binder
    function: Function


@node(tag="global")
class DeclareGlobal(Declaration):
    """An integer of the top level. No function can run before the globals that it reads are set."""

    name: Binder
    value: Expr | Call


@node(scope={"functions": ["functions", "body"]})
class HoistedProgram(Node):
    functions: Sequence[Define]
    result: Type
    body: Block
    was_abstraction: bool = False
