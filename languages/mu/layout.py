"""How many bytes a type takes, and where its fields lie. It is the same on every target."""

from collections.abc import Sequence
from typing import NamedTuple

from languages.arithmetic import align, signed
from languages.mu.types import Array, Char, Kind, Named, Ref, Type, TypeDeclaration

WORD = 4  # the bytes in an int, an array's length and a choice's tag


class Member(NamedTuple):
    """A field of a product, or a variant of a choice."""

    name: str
    type: Type
    offset: int
    tag: int


class Layout:
    def __init__(self, declarations: Sequence[TypeDeclaration]) -> None:
        self.declarations = {declaration.name: declaration for declaration in declarations}
        self._sizes: dict[Type, int] = {}
        self._members: dict[Type, dict[str, Member]] = {}
        self._by_offset: dict[Type, dict[int, Member]] = {}

    def kind(self, type: Type) -> Kind | None:
        return self.declarations[type.name].kind if isinstance(type, Named) else None

    def size(self, type: Type) -> int:
        if type not in self._sizes:
            self._sizes[type] = self._measure(type)
        return self._sizes[type]

    def stack_size(self, type: Type) -> int:
        """The stack moves in whole words."""
        return align(self.size(type), WORD)

    def members(self, type: Type) -> dict[str, Member]:
        if type not in self._members:
            is_choice = self.kind(type) is Kind.CHOICE
            fields = self.declarations[type.name].fields if isinstance(type, Named) else ()
            members, offset = {}, WORD if is_choice else 0
            for tag, field in enumerate(fields):
                members[field.name] = Member(field.name, field.type, offset, tag)
                offset += 0 if is_choice else self.size(field.type)
            self._members[type] = members
        return self._members[type]

    def field_at(self, type: Type, offset: int) -> Member | None:
        if type not in self._by_offset:
            self._by_offset[type] = {each.offset: each for each in self.members(type).values()}
        return self._by_offset[type].get(offset)

    def _measure(self, type: Type) -> int:
        match type:
            case Char():
                return 1
            case Ref():
                return 2 * WORD
            case Array(element, count):
                return WORD + (count or 0) * self.size(element)
            case Named():
                ends = [each.offset + self.size(each.type) for each in self.members(type).values()]
                return max(ends)
        return WORD


def wrap(number: int) -> int:
    """The signed word that a number is, modulo 2^32."""
    return signed(number, 8 * WORD)
