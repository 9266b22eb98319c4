"""Which numbers each type can represent, and how a float literal is rounded."""

import re
from functools import cache

from languages.bitc.types import FLOATS, INTEGERS, range_of, width_of

FLOAT_LITERAL = re.compile(r"(-?)([0-9]{1,1000})\.([0-9]{1,1000})(?:[eE]([-+]?[0-9]{1,4}))?")
MAX_CODE_POINT = 0x10FFFF

_FORMATS = {"float": (8, 23), "double": (11, 52), "quad": (15, 112)}  # exponent and fraction bits


@cache
def fits(literal: str, type_name: str, word_size: int) -> bool:
    if "." in literal:
        return type_name in FLOATS and float_bits(literal, type_name) is not None
    if type_name not in INTEGERS:
        return False
    return int(literal) in range_of(type_name, width_of(type_name, word_size))


def float_bits(literal: str, type_name: str) -> int | None:
    """The IEEE 754 encoding of the nearest value, or None if the literal is too large.

    Python's `float` would round twice on the way to a `float`, and cannot hold a `quad`.
    """
    from fractions import Fraction  # most programs have no floats

    parts = FLOAT_LITERAL.fullmatch(literal)
    assert parts
    exponent_bits, fraction_bits = _FORMATS[type_name]
    tens = int(parts[4] or 0) - len(parts[3])
    value = int(parts[2] + parts[3]) * Fraction(10) ** tens
    exponent = value.numerator.bit_length() - value.denominator.bit_length()
    if value < Fraction(2) ** exponent:
        exponent -= 1
    lowest = 2 - (1 << exponent_bits - 1)
    exponent = max(exponent, lowest) if value else lowest
    significand = round(value * Fraction(2) ** (fraction_bits - exponent))  # a tie goes to even
    # The significand's leading 1, if it has one, adds to the exponent.
    bits: int = (exponent - lowest << fraction_bits) + significand
    if bits >> fraction_bits >= (1 << exponent_bits) - 1:
        return None
    return bool(parts[1]) << exponent_bits + fraction_bits | bits


def float_value(literal: str, type_name: str) -> float:
    """The value of a `float` or `double` literal that fits its type."""
    if type_name != "float":
        return float(literal)
    from struct import unpack

    value: float = unpack("<f", (float_bits(literal, type_name) or 0).to_bytes(4, "little"))[0]
    return value
