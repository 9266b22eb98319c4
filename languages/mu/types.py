"""Mu's types, and the declarations that name them. Equal types are one object."""

from collections.abc import Sequence
from enum import Enum

from nanopass import Node, node


class Type(Node, interned=True):
    pass


@node
class Int(Type):
    pass


@node
class Char(Type):
    pass


@node(bare=True)
class Named(Type):
    name: str


@node
class Ref(Type):
    """An alloc id and the address of a heap block."""

    target: Type


@node
class Address(Type):
    """A plain pointer, which lives in a register until the next brace, jump or call."""

    target: Type


@node
class Offset(Type):
    """A distance in bytes that is a multiple of the target's size."""

    target: Type


@node
class Array(Type):
    element: Type
    count: int | None  # None where only the length word knows


class Kind(Enum):
    PRODUCT, CHOICE = "type", "choice"


@node(tag="")
class Field(Node):
    name: str
    type: Type


@node(head="kind")
class TypeDeclaration(Node, own_line=True):
    kind: Kind
    name: str
    fields: Sequence[Field]


INT, CHAR = Int(), Char()
BASIC_TYPES = {"int": INT, "number": INT, "char": CHAR, "character": CHAR}
POINTER_TYPES = {"ref": Ref, "address": Address, "offset": Offset}


def is_scalar(type: Type) -> bool:
    """Whether it fits a register."""
    return isinstance(type, Int | Char | Offset | Address)


def is_unsized(type: Type) -> bool:
    return isinstance(type, Array) and type.count is None


def spell(type: Type) -> str:
    """A type as the programmer writes it."""
    match type:
        case Named(name):
            return name
        case Ref(target) | Address(target) | Offset(target):
            return f"({type.form.tag} {spell(target)})"
        case Array(element, count):
            return f"(array {spell(element)}{'' if count is None else f' {count}'})"
    return type.form.tag
