"""What Core's operators compute. The interpreter and constant folding share this."""

import operator
import struct
from collections.abc import Callable

from languages.arithmetic import BAD_CONVERSION, divide, divide_floats, remainder, round_to_single
from languages.core.forms import Operator
from languages.core.types import F32, FloatType, IntType, Type
from nanopass import Trap

Number = int | float  # a bool is an int

COMPARE: dict[Operator, Callable[[Number, Number], bool]] = {
    Operator.EQ: operator.eq,
    Operator.NE: operator.ne,
    Operator.LT: operator.lt,
    Operator.LE: operator.le,
    Operator.GT: operator.gt,
    Operator.GE: operator.ge,
}


_ON_INTEGERS: dict[Operator, Callable[[int, int], int]] = {
    Operator.ADD: operator.add,
    Operator.SUB: operator.sub,
    Operator.MUL: operator.mul,
    Operator.NEG: lambda value, _: -value,
    Operator.DIV: divide,
    Operator.REM: remainder,
    Operator.AND: operator.and_,
    Operator.OR: operator.or_,
    Operator.XOR: operator.xor,
    Operator.NOT: lambda value, _: ~value,
    Operator.SHL: lambda value, count: value << min(count, 64),
    Operator.SHR: lambda value, count: value >> min(count, 64),
}
_ON_FLOATS: dict[Operator, Callable[[float, float], float]] = {
    Operator.ADD: operator.add,
    Operator.SUB: operator.sub,
    Operator.MUL: operator.mul,
    Operator.NEG: lambda value, _: -value,
    Operator.DIV: divide_floats,
}


def compute(op: Operator, type_: Type, left: Number, right: Number = 0) -> Number:
    """Apply an operator whose first operand has the type `type_`. May raise `Trap`."""
    if op in COMPARE:
        return COMPARE[op](left, right)
    if isinstance(type_, IntType):
        return type_.wrap(_ON_INTEGERS[op](int(left), int(right)))
    if op is Operator.FLOAT_BITS:
        return int.from_bytes(struct.pack("<d", left), "little")
    if isinstance(type_, FloatType):
        return convert(type_, _ON_FLOATS[op](left, right))
    return bool(_ON_INTEGERS[op](int(left), int(right)) & 1)


def convert(type_: Type, value: Number) -> Number:
    """What `Convert` gives. May raise `Trap`."""
    if not isinstance(type_, IntType):
        return round_to_single(value) if type_ is F32 else float(value)
    if isinstance(value, float) and not type_.minimum - 1 < value < type_.maximum + 1:
        raise Trap(BAD_CONVERSION)
    return type_.wrap(int(value))
