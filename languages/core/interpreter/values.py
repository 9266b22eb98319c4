"""The interpreter's values, and the places that hold them."""

from dataclasses import dataclass, field
from typing import NamedTuple, TypeVar

from languages.core.forms import Function, Lambda, Program
from languages.core.types import ArrayType, DataType, Member, Type, Variant
from nanopass import Stuck

T = TypeVar("T")


@dataclass(slots=True, eq=False)
class Lifetime:
    """Shared by all that a region holds, until the region is closed or reset."""

    region: str
    has_ended: bool = False

    def check(self) -> None:
        if self.has_ended:
            raise Stuck(f"it used memory of the region '{self.region}' after that was freed")


FOREVER = Lifetime("global")


@dataclass(slots=True, eq=False)
class RegionHandle:
    lifetime: Lifetime


@dataclass(slots=True, eq=False)
class Aggregate:
    """An array, or data of one variant. It is held by value, so reading it copies it."""

    items: list["Value"]
    variant: Variant | None = None


@dataclass(slots=True, eq=False)
class Storage:
    """What a ref (one item), a vector or a slice points at."""

    items: list["Value"]
    lifetime: Lifetime


class Place(NamedTuple):
    """Also the value of an address."""

    items: list["Value"]
    position: int
    lifetime: Lifetime = FOREVER
    member: Member | None = None


# Each variable is a list of one value, so that closures and addresses can share it.
Environment = dict[str, list["Value"]]


@dataclass(slots=True, eq=False)
class Procedure:
    code: Function | Lambda
    lifetime: Lifetime
    environment: Environment = field(default_factory=dict)


# None is a blank, and also the unit.
Value = int | float | Aggregate | Storage | Place | Procedure | RegionHandle | None


def expect(value: Value, kind: type[T]) -> T:
    """The program is well typed, so only a blank can be of another kind."""
    if not isinstance(value, kind):
        raise Stuck("it used a value that was never assigned")
    return value


def number(value: Value) -> int | float:
    return value if isinstance(value, int) else expect(value, float)


def blank(type_: Type, program: Program) -> Value:
    """Structs and arrays get their shape, so that they can be assigned piece by piece."""
    if isinstance(type_, ArrayType):
        return Aggregate([blank(type_.element, program) for _ in range(type_.length)])
    if isinstance(type_, DataType):
        variant = program.data_named[type_.name].variants[0]
        return construct(variant, [blank(member.type, program) for member in variant.arguments])
    return None


def construct(variant: Variant, arguments: list[Value]) -> Aggregate:
    given = iter(arguments)
    return Aggregate(
        [_fit(next(given) if m.fixed is None else m.fixed, m) for m in variant.members], variant
    )


def copy(value: Value) -> Value:
    if type(value) is Aggregate:
        return Aggregate([copy(item) for item in value.items], value.variant)
    return value


def load(place: Place) -> Value:
    """What the place holds, not copied."""
    place.lifetime.check()
    return place.items[place.position]


def store(place: Place, value: Value) -> None:
    """Overwrite an aggregate piece by piece, since addresses may point into it."""
    old = load(place)
    if type(old) is not Aggregate or type(value) is not Aggregate:
        place.items[place.position] = _fit(value, place.member)
    elif old.variant is not value.variant:
        old.variant, old.items = value.variant, value.items
    else:
        for position, item in enumerate(value.items):
            store(Place(old.items, position), item)


def _fit(value: Value, member: Member | None) -> Value:
    return member.stored(value) if member and type(value) is int else value
