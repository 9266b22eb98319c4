"""Arithmetic as machines do it, where Python's differs. Every interpreter builds on this."""

import math
import struct

from nanopass import Trap

DIVISION_BY_ZERO = "division by zero"
BAD_CONVERSION = "the float is NaN or out of the integer's range"


def signed(value: int, bits: int) -> int:
    """The low bits of `value`, read as two's complement."""
    half = 1 << bits - 1
    return (value + half & 2 * half - 1) - half


def align(offset: int, alignment: int) -> int:
    """The first multiple of `alignment` that is not below `offset`."""
    return -(-offset // alignment) * alignment


def divide(dividend: int, divisor: int) -> int:
    """Towards zero; Python's `//` goes down."""
    if divisor == 0:
        raise Trap(DIVISION_BY_ZERO)
    quotient = abs(dividend) // abs(divisor)
    return quotient if (dividend < 0) == (divisor < 0) else -quotient


def remainder(dividend: int, divisor: int) -> int:
    return dividend - divisor * divide(dividend, divisor)


def divide_floats(dividend: float, divisor: float) -> float:
    """As IEEE 754 has it; Python raises on a zero divisor."""
    return dividend / divisor if divisor else dividend * math.copysign(math.inf, divisor)


def round_to_single(value: int | float) -> float:
    if isinstance(value, int) and (excess := abs(value).bit_length() - 53) > 0:
        # Rounding twice could go wrong, so remember in the last bit that more were set.
        kept = abs(value) >> excess | (abs(value) % (1 << excess) != 0)
        value = math.copysign(kept << excess, value)
    try:
        return float(struct.unpack("f", struct.pack("f", value))[0])
    except OverflowError:
        return math.copysign(math.inf, value)
