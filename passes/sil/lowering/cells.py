"""How Core holds SIL's values. `runtime.core` relies on all that is stated here.

Every value is a pointer to a cell with a kind and two halves. The halves of zero and of code are
zero, so `left` and `right` are one load each, with no test.
"""

from enum import IntEnum

from languages.core import forms as c
from languages.core.build import struct
from languages.core.types import U32, DataType, Member, RefType, VectorType


class Kind(IntEnum):
    ZERO = 0
    PAIR = 1
    LITERAL = 2  # a pair that is known to hold no code, so that running it gives the pair itself
    FIRST_CODE = 3  # each piece of code has a kind of its own, from here up


CELL = "%cell"
VALUE = RefType(DataType(CELL))
CELL_DATA = struct(CELL, [Member("kind", U32), Member("left", VALUE), Member("right", VALUE)])

ZERO = c.Global("%zero", VALUE)
NATURALS = c.Global("%naturals", VectorType(VALUE))  # as far as the largest literal


def member(value: c.Expr, name: str) -> c.Expr:
    return c.Field(c.Deref(value), CELL, name)
