"""Random BitC programs that are well typed, end, and print what they compute.

Every field and element is mutable, so any part of any value can be assigned or lent. A function
calls earlier ones, or itself with less fuel, and a closure is never stored in a place, so it ends.
"""

from tests.fuzz.generators.bitc.statements import Statements


def generate(random, small=False):
    return Statements(random).program(1 if small else 3)
