"""Forms that no front end emits: the middle passes bring them in."""

from collections.abc import Sequence

from languages.core.forms import Apply, Atom, Call, Expr, RegionParam, Stmt
from languages.core.types import Type
from nanopass import Binder, Name, node


@node
class TailCall(Stmt):
    """Pop this function's frame, then call."""

    call: Call | Apply


@node(tag="at")
class Placed(Type):
    """A type, and the region of each pointer in it; `regions/shapes.py` gives their order.

    All pointers of a type that is not placed point into the global region.
    """

    type: Type
    regions: Sequence[Name]


@node(tag="regions", exports=["regions"], scope={"regions": ["regions"]})
class LocalRegions(Stmt):
    """The regions of this function or lambda, until their starts and ends are placed."""

    regions: Sequence[RegionParam]


@node
class Keep(Stmt):
    """The region must be open here: what is left of the start or end of a written region."""

    name: Name


@node
class GlobalRegion(Atom):
    """The handle of the region that lasts until exit."""


@node(tag="open")
class OpenRegion(Stmt):
    """Start a region. Every way out of this body closes it first, but for a throw or a trap."""

    name: Binder
    needs: Sequence[Name] = ()  # regions that the closures in this one rely on
    unused: bool = False  # nothing takes pages from it, so it costs no code


@node(tag="close")
class CloseRegion(Stmt):
    name: Name


@node(tag="reset")
class ResetRegion(Stmt):
    """Free all that a region holds, and keep it open."""

    name: Name


@node
class Closure(Expr):
    """A record of a function's code and the values of its captures; static if it has none."""

    function: str
    captures: Sequence[Atom]
    region: Name | None = None
    on_stack: bool = False
