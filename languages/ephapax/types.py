"""Ephapax's types. They are interned: equal ones are the same object."""

from collections.abc import Mapping
from enum import Enum
from typing import NamedTuple

from nanopass import Node, Rejection, node

MAX_TYPE_SIZE = 10_000


class Type(Node):
    """A type below, or one that is still as the user wrote it (see `written_types.py`)."""


class ResolvedType(Type, interned=True):
    pass


@node(tag="?")
class Inferred(ResolvedType):
    """A blank for the type checker to fill."""


@node(tag="unit")
class UnitType(ResolvedType):
    pass


@node(tag="bool")
class BoolType(ResolvedType):
    pass


class IntKind(Enum):
    I32, I64 = "i32", "i64"


@node(head="kind")
class IntType(ResolvedType):
    kind: IntKind

    @property
    def bits(self) -> int:
        return 32 if self.kind is IntKind.I32 else 64

    @property
    def maximum(self) -> int:
        return (1 << self.bits - 1) - 1


class FloatKind(Enum):
    F32, F64 = "f32", "f64"


@node(head="kind")
class FloatType(ResolvedType):
    kind: FloatKind


@node(tag="string")
class StringType(ResolvedType):
    region: str


@node(tag="pair")
class PairType(ResolvedType):
    first: Type
    second: Type


@node(tag="sum")
class SumType(ResolvedType):
    left: Type
    right: Type


@node(tag="fn")
class FunctionType(ResolvedType):
    param: Type
    result: Type
    one_shot: bool = False  # the closure holds a linear variable; no program can write this type


@node(tag="borrowed")
class BorrowType(ResolvedType):
    target: Type


INFERRED, UNIT, BOOL = Inferred(), UnitType(), BoolType()
I32, I64 = (IntType(kind) for kind in IntKind)
F32, F64 = (FloatType(kind) for kind in FloatKind)
BASE_TYPES: dict[str, Type] = {
    "Bool": BOOL,
    "I32": I32,
    "I64": I64,
    "F32": F32,
    "F64": F64,
    "bool": BOOL,
    "i32": I32,
    "i64": I64,
    "f32": F32,
    "f64": F64,
}


def is_linear(type_: Type) -> bool:
    """Whether a value of this type must be consumed exactly once."""
    return _facts(type_).linear


def regions_in(type_: Type) -> tuple[str, ...]:
    """The regions that the type mentions, from left to right."""
    return _facts(type_).regions


def mentions_one_shot(type_: Type) -> bool:
    return _facts(type_).mentions_one_shot


def within_limit(type_: Type) -> Type:
    """Refuse a huge type: forty lines of `let b = (a, a)` would fill any memory."""
    if _facts(type_).size > MAX_TYPE_SIZE:
        raise Rejection(f"this type has more parts than the limit of {MAX_TYPE_SIZE:,}")
    return type_


def substitute(type_: Type, regions: Mapping[str, str]) -> Type:
    """Rename regions, all at once."""
    if not regions_in(type_):
        return type_
    if isinstance(type_, StringType):
        return StringType(regions.get(type_.region, type_.region))
    return type_.map_children(lambda part: substitute(part, regions))


class _Facts(NamedTuple):
    size: int
    linear: bool
    regions: tuple[str, ...]
    mentions_one_shot: bool


_known: dict[Node, _Facts] = {}


def _facts(type_: Node) -> _Facts:
    """Worked out once for each type, so that no question walks a large one again."""
    if type_ in _known:
        return _known[type_]
    if isinstance(type_, StringType):
        return _known.setdefault(type_, _Facts(1, True, (type_.region,), False))
    parts = [_facts(part) for part in type_.children()]
    one_shot = isinstance(type_, FunctionType) and type_.one_shot
    holds_linear = isinstance(type_, PairType | SumType) and any(part.linear for part in parts)
    _known[type_] = _Facts(
        size=1 + sum(part.size for part in parts),
        linear=one_shot or holds_linear,
        regions=tuple(dict.fromkeys(region for part in parts for region in part.regions)),
        mentions_one_shot=one_shot or any(part.mentions_one_shot for part in parts),
    )
    return _known[type_]
