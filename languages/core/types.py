"""Core's types and data declarations. Types are interned: equal ones are the same object."""

from collections.abc import Sequence
from enum import Enum
from functools import cached_property

from languages.arithmetic import signed
from nanopass import Node, node


class Type(Node, interned=True):
    pass


@node(tag="unit")
class UnitType(Type):
    pass


@node(tag="bool")
class BoolType(Type):
    pass


class IntKind(Enum):
    I8, I16, I32, I64 = "i8", "i16", "i32", "i64"
    U8, U16, U32, U64 = "u8", "u16", "u32", "u64"


@node(head="kind")
class IntType(Type):
    kind: IntKind

    @cached_property
    def bits(self) -> int:
        return int(self.kind.value[1:])

    @cached_property
    def signed(self) -> bool:
        return self.kind.value[0] == "i"

    @cached_property
    def minimum(self) -> int:
        return -(1 << self.bits - 1) if self.signed else 0

    @cached_property
    def maximum(self) -> int:
        return self.minimum + (1 << self.bits) - 1

    def wrap(self, value: int) -> int:
        """The number of this type that equals `value` modulo 2^bits."""
        return (value - self.minimum) % (1 << self.bits) + self.minimum


class FloatKind(Enum):
    F32, F64 = "f32", "f64"


@node(head="kind")
class FloatType(Type):
    kind: FloatKind


@node(tag="data", bare=True)
class DataType(Type):
    """A declared struct or union, held by value."""

    name: str


@node(tag="array")
class ArrayType(Type):
    """A fixed number of elements, held by value."""

    element: Type
    length: int


@node(tag="ref")
class RefType(Type):
    """A pointer to a cell in a region. Data is recursive only through pointers."""

    target: Type


@node(tag="vector")
class VectorType(Type):
    """A pointer to a length and that many elements, in a region."""

    element: Type


@node(tag="fn")
class FunctionType(Type):
    """A pointer to a closure."""

    params: Sequence[Type]
    result: Type


@node(tag="address")
class AddressType(Type):
    """A pointer to any place. It is never stored in data, captured or returned."""

    target: Type


@node(tag="slice")
class SliceType(Type):
    """The address and length of an array, under the same limits as an address."""

    element: Type


@node(tag="region")
class RegionType(Type):
    """What allocation needs to find a region's pages."""


UNIT, BOOL, REGION = UnitType(), BoolType(), RegionType()
I8, I16, I32, I64, U8, U16, U32, U64 = (IntType(kind) for kind in IntKind)
F32, F64 = (FloatType(kind) for kind in FloatKind)
BYTES = VectorType(U8)


def word_type(word_size: int) -> IntType:
    """The unsigned integer as wide as a pointer."""
    return U32 if word_size == 4 else U64


def is_second_class(type_: Type) -> bool:
    """Whether it may point into a frame, and so is never stored, captured or returned."""
    return isinstance(type_, (AddressType, SliceType))


@node(tag="")
class Member(Node):
    """A field of a variant. Fields are laid out in order, as System V C lays them out."""

    name: str
    type: Type
    bits: int | None = None  # makes it a bitfield: stores keep the low bits, loads extend them
    fixed: int | None = None  # it always holds this, and takes no argument: a tag, or padding

    def stored(self, value: int) -> int:
        """What a load gives once `value` is stored: a bitfield keeps the bits that it has."""
        if not self.bits:
            return value
        is_signed = isinstance(self.type, IntType) and self.type.signed
        return signed(value, self.bits) if is_signed else value % (1 << self.bits)


@node(tag="")
class Variant(Node, own_line=True):
    name: str
    members: Sequence[Member]
    otherwise: bool = False

    @cached_property
    def arguments(self) -> list[Member]:
        """The members that `Construct` takes values for."""
        return [member for member in self.members if member.fixed is None]

    @cached_property
    def member(self) -> dict[str, Member]:
        return {member.name: member for member in self.members}


@node
class Data(Node, own_line=True):
    """A struct (one variant) or a union, whose variants all start at offset 0.

    There is no hidden tag. A value is of the variant whose fixed members it matches, or else of the
    one marked `otherwise`. So a tag word, a discriminating bitfield, and a tag that overlays a
    pointer (which is aligned and never 0) are all just ways to declare members.
    """

    name: str
    variants: Sequence[Variant]
    alignment: int = 1  # at least this

    @cached_property
    def variant(self) -> dict[str, Variant]:
        return {variant.name: variant for variant in self.variants}
