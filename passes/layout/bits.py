"""Take a value out of some bits of an integer, and put one in: for bitfields and small data."""

from typing import NamedTuple

from languages.low import forms as low
from languages.low.forms import Change, Operator
from passes.layout.representation import integer

I32, I64 = low.Type.I32, low.Type.I64


class BitRange(NamedTuple):
    holder: low.Type  # the integer that the bits are in
    first: int
    width: int

    @property
    def is_whole(self) -> bool:
        return self.width == 8 * self.holder.size

    def extract(self, whole: low.Expr, wanted: low.Type, signed: bool) -> low.Expr:
        type_ = _integer_like(wanted)
        value = with_constant(Operator.SHR_U, self.holder, whole, self.first)
        value = resize(value, self.holder, type_)
        if spare := 8 * type_.size - self.width:
            if signed:
                value = with_constant(Operator.SHL, type_, value, spare)
                value = with_constant(Operator.SHR, type_, value, spare)
            else:
                value = with_constant(Operator.AND, type_, value, (1 << self.width) - 1)
        return low.Unary(Change.BITS, wanted, value) if wanted.is_float else value

    def position(self, value: low.Expr, given: low.Type) -> low.Expr:
        """The integer that has `value` in these bits, and zeros elsewhere."""
        mask = (1 << self.width) - 1
        if isinstance(value, low.Int):
            return integer(self.holder, (value.value & mask) << self.first)
        type_ = _integer_like(given)
        if given.is_float:
            value = low.Unary(Change.BITS, type_, value)
        if self.width < 8 * type_.size:
            value = with_constant(Operator.AND, type_, value, mask)
        value = resize(value, type_, self.holder)
        return with_constant(Operator.SHL, self.holder, value, self.first)

    def insert(self, whole: low.Expr, value: low.Expr, given: low.Type) -> low.Expr:
        if self.is_whole:
            return self.position(value, given)
        others = ~((1 << self.width) - 1 << self.first)
        kept = with_constant(Operator.AND, self.holder, whole, others)
        return low.Binary(Operator.OR, self.holder, kept, self.position(value, given))


def with_constant(operator: Operator, type_: low.Type, value: low.Expr, constant: int) -> low.Expr:
    if constant == 0 and operator in (Operator.SHL, Operator.SHR, Operator.SHR_U):
        return value
    return low.Binary(operator, type_, value, integer(type_, constant))


def resize(value: low.Expr, old: low.Type, new: low.Type, signed: bool = False) -> low.Expr:
    """From one integer type to the other, or to the same."""
    if old is new:
        return value
    if isinstance(value, low.Int):
        return integer(new, value.value if signed else value.value % (1 << 8 * old.size))
    change = Change.WRAP if new is I32 else Change.EXTEND if signed else Change.EXTEND_U
    return low.Unary(change, new, value)


def _integer_like(type_: low.Type) -> low.Type:
    return I32 if type_.size == 4 else I64
