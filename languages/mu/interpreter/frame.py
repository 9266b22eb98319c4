"""One running call: its registers and variables, and how operands are read and written."""

from struct import Struct
from typing import NamedTuple

from languages.mu.flow import Point
from languages.mu.forms import Function
from languages.mu.layout import WORD, Layout
from languages.mu.operands import (
    InRegister,
    Literal,
    OnStack,
    Operand,
    Place,
    Register,
    String,
    Through,
    type_of,
)
from languages.mu.types import CHAR, Type, is_unsized

_WORD = Struct("<i")


class Location(NamedTuple):
    """An address: a variable or a payload, and an offset into it."""

    memory: bytearray
    offset: int = 0

    def plus(self, distance: int) -> "Location":
        return Location(self.memory, self.offset + distance)

    def word(self) -> int:
        value: int = _WORD.unpack_from(self.memory, self.offset)[0]
        return value

    def set_word(self, value: int) -> None:
        _WORD.pack_into(self.memory, self.offset, value)

    def read(self, count: int) -> bytearray:
        return self.memory[self.offset : self.offset + count]

    def write(self, data: bytes | bytearray) -> None:
        self.memory[self.offset : self.offset + len(data)] = data


class Frame:
    """No function can see its caller's registers or change them, so each has a set of its own."""

    def __init__(
        self, function: Function, points: list[Point], layout: Layout, globals: dict[str, Location]
    ) -> None:
        self.function = function
        self.points = points
        self.layout = layout
        self.globals = globals
        self.variables: dict[str, Location] = {}
        self.numbers: dict[Register, int] = {}
        self.addresses: dict[Register, Location] = {}
        self.compared = (0, 0)
        self.next_point = 0

    def locate(self, operand: Operand) -> Location:
        if isinstance(operand, Through | InRegister):
            return self.addresses[operand.register]
        if isinstance(operand, Place):
            return (self.variables if isinstance(operand, OnStack) else self.globals)[operand.name]
        raise TypeError(f"{operand!r} is not in memory")

    def number(self, operand: Operand) -> int:
        """A scalar's value, a ref's alloc id, or a choice's tag."""
        if isinstance(operand, InRegister):
            return self.numbers[operand.register]
        if isinstance(operand, Literal):
            return operand.value
        location = self.locate(operand)
        return location.memory[location.offset] if type_of(operand) is CHAR else location.word()

    def set_number(self, place: Place, value: int) -> None:
        if isinstance(place, InRegister):
            self.numbers[place.register] = value & 0xFF if place.type is CHAR else value
        elif type_of(place) is CHAR:
            self.locate(place).write(bytes([value]))
        else:
            self.locate(place).set_word(value)

    def set_address(self, place: Place, location: Location) -> None:
        assert isinstance(place, InRegister)
        self.addresses[place.register] = location

    def contents(self, operand: Operand, type: Type) -> bytearray:
        """A copy of the operand's value, as the bytes of a `type` that it fits."""
        size = self.layout.size(type)
        if isinstance(operand, Literal | InRegister):
            return bytearray((self.number(operand) % 2**32).to_bytes(size, "little"))
        return self.locate(operand).read(size)

    def set_contents(self, place: Place, data: bytearray) -> None:
        if isinstance(place, InRegister):
            self.set_number(place, int.from_bytes(data, "little", signed=True))
        else:
            self.locate(place).write(data)

    def elements(self, operand: Operand) -> tuple[Location, int]:
        """Where the elements of an array, a string or a lone char start, and their bytes."""
        if isinstance(operand, String):
            return Location(bytearray(operand.data)), len(operand.data)
        location, type = self.locate(operand), type_of(operand)
        if type is CHAR:
            return location, 1
        length = location.word() if is_unsized(type) else self.layout.size(type) - WORD
        return location.plus(WORD), length
