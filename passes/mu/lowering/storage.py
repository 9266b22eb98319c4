"""Where Mu's operands live in Low.

A register is two variables: `EAX` for numbers and `EAX.address`. A stack int, offset or ref is a
variable too, since nothing can take its address; a ref is an i64, with its id in the low half. All
else is in memory, laid out as on i386. The length word of an array with a fixed size is left
zero, because its type already tells.
"""

from typing import NamedTuple

from languages.low import forms as low
from languages.low.forms import Access, Operator
from languages.mu.forms import Function
from languages.mu.layout import WORD, Layout, wrap
from languages.mu.limits import Fault
from languages.mu.operands import (
    InGlobal,
    InRegister,
    Literal,
    OnStack,
    Operand,
    Register,
    String,
    Through,
    type_of,
)
from languages.mu.types import CHAR, INT, Address, Offset, Ref, Type, is_unsized

I32, I64 = low.Type.I32, low.Type.I64


class Location(NamedTuple):
    base: low.Expr
    offset: int = 0

    def plus(self, distance: int) -> "Location":
        return Location(self.base, self.offset + distance)


def value_type(type: Type) -> low.Type | None:
    """The type of the Low variable for a stack variable; None if it needs memory."""
    if isinstance(type, Ref):
        return I64
    return I32 if type is INT or isinstance(type, Offset) else None


def access_for(type: Type) -> Access | None:
    """How to move a value of the type with one load or store, if that can be done."""
    held = value_type(type)
    return Access(held.value) if held else Access.U8 if type is CHAR else None


def i32(value: int) -> low.Expr:
    return low.Int(I32, wrap(value))


def trap_if(operator: Operator, left: low.Expr, right: low.Expr, fault: Fault) -> low.Stmt:
    return low.If(low.Binary(operator, I32, left, right), [low.Abort(fault.value)], [])


class Storage:
    """The variables and slots of one Low function, declared as they are first needed."""

    def __init__(
        self, function: Function, layout: Layout, word: low.Type, strings: dict[bytes, str]
    ) -> None:
        self.layout = layout
        self.word = word
        self.strings = strings  # shared by all functions
        self.parameters = {each.name: value_type(each.type) or word for each in function.parameters}
        self.locals: dict[str, low.Type] = {}
        self.slots: dict[str, int] = {}

    def local(self, name: str, type: low.Type) -> str:
        if name not in self.parameters:
            self.locals[name] = type
        return name

    def slot(self, name: str, size: int) -> Location:
        self.slots[name] = max(self.slots.get(name, 0), size + -size % 8)
        return Location(low.SlotAddress(name))

    def string(self, data: bytes) -> Location:
        name = self.strings.setdefault(data, f"string.{len(self.strings) + 1}")
        return Location(low.StaticAddress(name))

    def pointer(self, register: Register) -> str:
        return self.local(f"{register.value}.address", self.word)

    def variable(self, place: Operand) -> str | None:
        """The Low variable that holds the place, unless it is in memory."""
        if isinstance(place, InRegister):
            if isinstance(place.type, Address):
                return self.pointer(place.register)
            return self.local(place.register.value, I32)
        if isinstance(place, OnStack) and (held := value_type(place.type)):
            return self.local(place.name, held)
        return None

    def locate(self, place: Operand) -> Location:
        match place:
            case Through(_, register):
                return Location(low.Var(self.pointer(register)))
            case InGlobal(name):
                return Location(low.StaticAddress(name))
            case OnStack(name) if name in self.parameters:
                return Location(low.Var(name))
            case OnStack(name, type):
                return self.slot(name, self.layout.size(type))
        raise TypeError(f"{place!r} is not in memory")

    def address(self, location: Location) -> low.Expr:
        base, offset = location
        return low.Binary(Operator.ADD, self.word, base, self.size(offset)) if offset else base

    def size(self, count: int) -> low.Expr:
        return low.Int(self.word, count)

    def widen(self, number: low.Expr) -> low.Expr:
        return number if self.word is I32 else low.Unary(low.Change.EXTEND, I64, number)

    def value(self, operand: Operand, wanted: Type = INT) -> low.Expr:
        """An operand that fits a variable. `wanted` tells a literal 0 from a null ref."""
        if isinstance(operand, Literal):
            return low.Int(value_type(wanted) or I32, operand.value)
        if name := self.variable(operand):
            return low.Var(name)
        # An aggregate gives its first word: a choice's tag, or an array's length.
        return low.Load(access_for(type_of(operand)) or Access.I32, *self.locate(operand))

    def assign(self, place: Operand, value: low.Expr) -> low.Stmt:
        if name := self.variable(place):
            return low.Set(name, value)
        return low.Store(access_for(type_of(place)) or Access.I32, *self.locate(place), value)

    def store(self, destination: Location, source: Operand, type: Type) -> low.Stmt:
        if access := access_for(type):
            return low.Store(access, *destination, self.value(source, type))
        return self.copy(destination, self.locate(source), self.layout.size(type))

    def load(self, place: Operand, source: Location) -> low.Stmt:
        if access := access_for(type_of(place)):
            return self.assign(place, low.Load(access, *source))
        return self.copy(self.locate(place), source, self.layout.size(type_of(place)))

    def copy(self, destination: Location, source: Location, size: int) -> low.Stmt:
        return low.Copy(self.address(destination), self.address(source), self.size(size))

    def elements(self, operand: Operand) -> tuple[Location, low.Expr]:
        """Where the elements of an array, a string or a lone char start, and their bytes."""
        if isinstance(operand, String):
            return self.string(operand.data), i32(len(operand.data))
        location, type = self.locate(operand), type_of(operand)
        if type is CHAR:
            return location, i32(1)
        length = self.value(operand) if is_unsized(type) else i32(self.layout.size(type) - WORD)
        return location.plus(WORD), length
