"""SIL's types (Figure 4), and unification in which `{data, data}` is `data` again (Figure 5).

Unification itself allows cycles, which spares it an occurs check. `settle` removes them afterwards:
a type that contains itself has one finite solution, which is that all its parts are data.
"""

from collections.abc import Hashable, Iterable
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
    if type_.same_as is None:
        return type_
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


class Scheme:
    """A settled type, listed parts first, from which each use makes a copy with new unknowns.

    Equal parts are listed once. Two uses of a definition often end up with equal types; if those
    stayed apart, a chain of definitions that each use the one before twice would double its type at
    each link.
    """

    def __init__(self, type_: Type) -> None:
        self._models = [DATA]
        self._parts: list[tuple[int, ...]] = [()]  # of each model, as places in this list
        self._root = self._place(type_, {DATA: 0}, {(True, 0, 0): 0})
        self.size = sum(not model.is_ground for model in self._models)  # of each copy

    def instance(self) -> Type:
        made: list[Type] = []
        for model, parts in zip(self._models, self._parts, strict=True):
            if model.is_ground:
                made.append(model)
            elif parts:
                made.append(Type(model.shape, (made[parts[0]], made[parts[1]]), model.origin))
            else:
                made.append(Type(model.shape, (), model.origin))
        return made[self._root]

    def _place(self, type_: Type, places: dict[Type, int], equal: dict[Hashable, int]) -> int:
        type_ = resolve(type_)
        if type_ in places:
            return places[type_]
        if type_.is_ground or not type_.parts:
            place = self._add(type_, ())
        else:
            left = self._place(type_.parts[0], places, equal)
            right = self._place(type_.parts[1], places, equal)
            key = (type_.shape is Shape.PAIR, left, right)
            if key not in equal:
                equal[key] = self._add(self._grounded(type_, left, right), (left, right))
            place = equal[key]
        places[type_] = place
        return place

    def _grounded(self, type_: Type, left: int, right: int) -> Type:
        """The type itself or, if it holds no unknown, an equal one that all copies can share."""
        parts = self._models[left], self._models[right]
        if parts[0].is_ground and parts[1].is_ground:
            return Type(type_.shape, parts, type_.origin, is_ground=True)
        return type_

    def _add(self, model: Type, parts: tuple[int, ...]) -> int:
        self._models.append(model)
        self._parts.append(parts)
        return len(self._models) - 1
