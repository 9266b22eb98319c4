"""What a lambda needs from its surroundings, in a function whose names are unique.

`nanopass.free_names` gives the same for any tree. This one tells how each name is used, ignores the
regions in types, and remembers its answers, so that deeply nested lambdas are each walked once.
"""

from enum import Flag, auto
from weakref import WeakKeyDictionary

from languages.core import forms as f
from languages.core.late_forms import CloseRegion, Closure, Keep, OpenRegion, ResetRegion
from nanopass import Node, find


class Use(Flag):
    VALUE = auto()
    CALLED = auto()  # as the closure of an `Apply`
    REGION = auto()  # as the region of an allocation or call


_BINDERS = (f.Param, f.Let, f.Declare, f.Region, f.RegionParam, OpenRegion)
_USERS = (f.Var, f.Apply, f.Call, f.New, f.NewVector, f.Lambda, Closure)
_REGION_STATEMENTS = (Keep, CloseRegion, ResetRegion)

_known: WeakKeyDictionary[f.Lambda, dict[str, Use]] = WeakKeyDictionary()


def captures_of(closure: f.Lambda) -> dict[str, Use]:
    """The variables and regions from outside that the body mentions, in order."""
    if closure not in _known:
        uses, bound = uses_in(closure)
        _known[closure] = {name: use for name, use in uses.items() if name not in bound}
    return _known[closure]


def uses_in(code: f.Function | f.Lambda) -> tuple[dict[str, Use], set[str]]:
    """How the body uses each name, and the names that it binds outside its lambdas."""
    uses: dict[str, Use] = {}
    bound = {f.GLOBAL_REGION}
    called: Node | None = None

    def note(name: str | None, use: Use) -> None:
        if name is not None:
            uses[name] = uses[name] | use if name in uses else use

    wanted: tuple[type[Node], ...] = (*_BINDERS, *_USERS, *_REGION_STATEMENTS)
    for part in find([*code.params, *code.body], *wanted, skip=f.Lambda):
        if isinstance(part, f.Var):
            note(part.name, Use.CALLED if part is called else Use.VALUE)
            called = None
        elif isinstance(part, _BINDERS):
            bound.add(part.name)
        elif isinstance(part, f.Apply):
            called = part.closure  # its first child, so the very next part if it is a variable
        elif isinstance(part, f.Call):
            for region in part.regions:
                note(region, Use.REGION)
        elif isinstance(part, _REGION_STATEMENTS):
            note(part.name, Use.REGION)
        elif isinstance(part, f.New | f.NewVector | f.Lambda | Closure):
            note(part.region, Use.REGION)
            for name, use in captures_of(part).items() if isinstance(part, f.Lambda) else ():
                note(name, use)
    return uses, bound
