"""What Low's operators compute. Constant folding and the interpreters share this.

An integer is held in the signed range of its type. What Low leaves undefined raises `Stuck`.
"""

import operator
import struct
from collections.abc import Callable
from functools import cache
from typing import Any

from languages.arithmetic import divide, divide_floats, round_to_single, signed
from languages.low.forms import Change, Operator, Type
from nanopass import Stuck

# An int or a float. The checker has settled which, so the hot paths do not ask again.
Number = Any

_BITS = {Type.I32: 32, Type.I64: 64}
_FORMATS = {Type.I32: "<i", Type.I64: "<q", Type.F32: "<f", Type.F64: "<d"}
_PLAIN: dict[str, Callable[[Number, Number], Number]] = {
    "add": operator.add, "sub": operator.sub, "mul": operator.mul,
    "and": operator.and_, "or": operator.or_, "xor": operator.xor,
    "shl": operator.lshift, "shr": operator.rshift,
    "eq": operator.eq, "ne": operator.ne,
    "lt": operator.lt, "le": operator.le, "gt": operator.gt, "ge": operator.ge,
}  # fmt: skip


def wrap(value: int, type_: Type) -> int:
    return signed(value, _BITS[type_])


def unsigned(value: int, type_: Type) -> int:
    return value & (1 << _BITS[type_]) - 1


@cache
def binary(op: Operator, type_: Type) -> Callable[[Number, Number], Number]:
    """The function that `op` is on operands of `type_`."""
    name = op.value.removesuffix("-u")
    if type_.is_float and not op.compares:
        exact = divide_floats if op is Operator.DIV else _PLAIN[name]
        return exact if type_ is Type.F64 else lambda a, b: round_to_single(exact(a, b))
    bits = 8 * type_.size
    half, mask = 1 << bits - 1, (1 << bits) - 1
    compute = _guarded(name, bits)
    if name != op.value:
        return lambda a, b: (compute(a & mask, b & mask) + half & mask) - half
    if op.compares:
        return lambda a, b: 1 if compute(a, b) else 0
    return lambda a, b: (compute(a, b) + half & mask) - half


def _guarded(name: str, bits: int) -> Callable[[Number, Number], Number]:
    """An operator on unbounded integers that refuses the undefined cases."""

    def shift(value: int, count: int) -> Number:
        if not 0 <= count < bits:
            raise Stuck(f"a shift of {bits} bits by {count}")
        return _PLAIN[name](value, count)

    def division(dividend: int, divisor: int) -> int:
        if divisor == 0 or (divisor == -1 and dividend == -1 << bits - 1):
            raise Stuck(f"an unguarded division of {dividend} by {divisor}")
        quotient = divide(dividend, divisor)
        return quotient if name == "div" else dividend - divisor * quotient

    return {"shl": shift, "shr": shift, "div": division, "rem": division}.get(name) or _PLAIN[name]


@cache
def unary(change: Change, result: Type) -> Callable[[Number], Number]:
    """The function that `change` is when it gives a `result`."""

    def truncate(value: float) -> int:
        if value - value != 0 or wrap(int(value), result) != int(value):
            raise Stuck(f"an unguarded conversion of {value} to {result.value}")
        return int(value)

    def reinterpret(value: Number) -> Number:
        source = next(each for each in Type if each.size == result.size and each is not result)
        return struct.unpack(_FORMATS[result], struct.pack(_FORMATS[source], value))[0]

    to_float = round_to_single if result is Type.F32 else float
    functions: dict[Change, Callable[[Number], Number]] = {
        Change.NEG: operator.neg,
        Change.WRAP: lambda value: signed(value, 32),
        Change.EXTEND: int,
        Change.EXTEND_U: lambda value: value & 0xFFFF_FFFF,
        Change.EXTEND8: lambda value: signed(value, 8),
        Change.EXTEND16: lambda value: signed(value, 16),
        Change.TO_FLOAT: to_float,
        Change.TRUNCATE: truncate,
        Change.RESIZE: to_float,
        Change.BITS: reinterpret,
    }
    return functions[change]
