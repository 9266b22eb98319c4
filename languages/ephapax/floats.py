"""Ephapax's floats in terms of Python's, which are all F64."""

import math
import struct


def to_single(value: float) -> float:
    """Round to the nearest F32."""
    try:
        return float(struct.unpack("f", struct.pack("f", value))[0])
    except OverflowError:
        return math.copysign(math.inf, value)


def hexadecimal(value: float) -> str:
    """As C's `%a` prints it. Python keeps the zeros at the end of the fraction; C does not."""
    if not math.isfinite(value):
        return str(value)
    digits, exponent = value.hex().split("p")
    return f"{digits.rstrip('0').rstrip('.')}p{exponent}"
