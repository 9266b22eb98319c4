"""Which machine values stand for a value of each Core type.

A unit takes no register, and a slice two: its address and its length. Integers narrower than 32
bits are kept extended, by their sign or by zeros. Data of 1, 2, 4 or 8 bytes is an integer with the
same bits as in memory. Arrays and all other data live in memory.
"""

from collections.abc import Sequence

from languages.core.forms import Program
from languages.core.layout import layout_of
from languages.core.types import UNIT, FloatType, IntType, SliceType, Type
from languages.low import forms as low


class Representation:
    def __init__(self, program: Program) -> None:
        self.layout = layout_of(program)
        self.word = low.word_type(self.layout.word_size)
        self.word_access = low.Access(self.word.value)
        self._registers: dict[Type, Sequence[low.Type]] = {}

    def size(self, type_: Type) -> int:
        return self.layout.extent(type_).size

    def registers(self, type_: Type) -> Sequence[low.Type]:
        """Empty also for a type that needs memory."""
        if type_ not in self._registers:
            if type_ is UNIT or self.layout.needs_memory(type_) or not self.size(type_):
                self._registers[type_] = ()
            elif isinstance(type_, SliceType):
                self._registers[type_] = (self.word, self.word)
            else:
                self._registers[type_] = (self.access(type_).type,)
        return self._registers[type_]

    def result(self, type_: Type) -> low.Type | None:
        return next(iter(self.registers(type_)), None)

    def access(self, type_: Type) -> low.Access:
        """How to load and store a value that takes one register."""
        bits = 8 * self.size(type_)
        if isinstance(type_, FloatType):
            return low.Access(f"f{bits}")
        return low.Access(f"i{bits}" if is_signed(type_) or bits >= 32 else f"u{bits}")


def is_signed(type_: Type) -> bool:
    return isinstance(type_, IntType) and type_.signed


def integer(type_: low.Type, value: int) -> low.Int:
    """The Low constant with the same low bits as `value`."""
    half = 1 << 8 * type_.size - 1
    return low.Int(type_, (value + half) % (2 * half) - half)


def zero(type_: low.Type) -> low.Expr:
    return low.Float(type_, 0.0) if type_.is_float else low.Int(type_, 0)


def function_name(name: str) -> str:
    """Keep Core's support code apart from the runtime, whose names also start with `%`."""
    return f"%core-{name[1:]}" if name.startswith("%") else name
