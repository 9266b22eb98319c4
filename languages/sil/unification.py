"""SIL's types (Figure 4), and unification in which `{data, data}` is `data` again (Figure 5).

Unification itself allows cycles, which spares it an occurs check. `settle` removes them afterwards:
a type that contains itself has one finite solution, which is that all its parts are data.
"""

from collections.abc import Iterable
from dataclasses import dataclass
from enum import Enum

from nanopass import Span
from nanopass.source import here


class Shape(Enum):
    UNKNOWN = "unknown"
    DATA = "data"
    PAIR = "pair"
    CODE = "code"  # from an environment to a result


@dataclass(eq=False, slots=True)
class Type:
    shape: Shape
    parts: tuple["Type", ...] = ()
    origin: Span | None = None
    same_as: "Type | None" = None
    is_ground: bool = False  # it is settled and holds no unknown, so that it need not be copied


DATA = Type(Shape.DATA, is_ground=True)


@dataclass
class Mismatch(Exception):
    """Code meets a pair or data; or, it is part of `other`, a type that contains itself."""

    code: Type
    other: Type
    is_cycle: bool = False


def new(shape: Shape, *parts: Type) -> Type:
    return Type(shape, parts, here.span)


def resolve(type_: Type) -> Type:
    """The one type that stands for all that this one has been unified with."""
    root = type_
    while root.same_as:
        root = root.same_as
    while type_.same_as:
        type_.same_as, type_ = root, type_.same_as
    return root


def unify(first: Type, second: Type) -> None:
    pending = [(first, second)]
    while pending:
        a, b = map(resolve, pending.pop())
        if a is b:
            continue
        if b.shape is Shape.UNKNOWN or (a.is_ground and b is not DATA):
            a, b = b, a
        if a.shape is b.shape:
            pending += zip(a.parts, b.parts, strict=True)
        elif a.shape is Shape.PAIR and b is DATA:
            pending += [(part, DATA) for part in a.parts]
        elif a.shape is not Shape.UNKNOWN:
            raise Mismatch(a, b) if a.shape is Shape.CODE else Mismatch(b, a)
        a.same_as = b


def settle(types: Iterable[Type]) -> None:
    """Turn every cycle that the types reach into data."""
    is_finished: dict[Type, bool] = {}

    def visit(type_: Type) -> None:
        type_ = resolve(type_)
        if type_.is_ground or is_finished.get(type_):
            return
        if type_ in is_finished:
            _collapse(type_)
            return
        is_finished[type_] = False
        for part in type_.parts:
            visit(part)
        is_finished[type_] = True

    for each in types:
        visit(each)


def _collapse(cycle: Type) -> None:
    try:
        unify(cycle, DATA)
    except Mismatch as mismatch:
        raise Mismatch(mismatch.code, cycle, is_cycle=True) from None


class Copier:
    """Copies settled types, with new unknowns, and with equal parts made one.

    Two uses of a definition often end up with equal types. If those stayed apart, a chain of
    definitions that each use the one before twice would double its type at each link.
    """

    def __init__(self) -> None:
        self.copies: dict[Type, Type] = {}
        self._made: dict[tuple[Shape, tuple[Type, ...]], Type] = {(Shape.PAIR, (DATA, DATA)): DATA}

    def copy(self, type_: Type) -> Type:
        type_ = resolve(type_)
        if type_.is_ground:
            return type_
        if type_ not in self.copies:
            parts = tuple([self.copy(part) for part in type_.parts])
            is_ground = bool(parts) and all(part.is_ground for part in parts)
            copy = Type(type_.shape, parts, type_.origin, is_ground=is_ground)
            self.copies[type_] = self._made.setdefault((copy.shape, parts), copy) if parts else copy
        return self.copies[type_]
