"""The limits that every target shares, and the ways in which a Mu program can trap."""

from enum import Enum

from languages import arithmetic

MAX_OBJECT_BYTES = 1 << 28  # of one type or one allocation
MAX_TYPE_DEPTH = 10_000  # types inside types, by value
MAX_GLOBAL_BYTES = 1 << 29  # of all globals together
MAX_FRAME_BYTES = 1 << 29  # of one function's variables together

STACK_BYTES = 8 << 20
HEAP_BYTES = 320 << 20

# A heap block is a link word, an id word, and room for a payload: a power of two of bytes.
BLOCK_HEADER_BYTES = 8
SMALLEST_PAYLOAD = 8
BLOCK_SIZES = (MAX_OBJECT_BYTES // SMALLEST_PAYLOAD).bit_length()


class Fault(Enum):
    """Each value is the reason that the trap prints."""

    DIVISION_BY_ZERO = arithmetic.DIVISION_BY_ZERO
    DIVISION_OVERFLOW = "division overflow"
    INDEX_OVERFLOW = "index too large for an offset"
    OUT_OF_BOUNDS = "array index out of bounds"
    NULL_REF = "null ref"
    STALE_REF = "use of a ref after free"
    WRONG_VARIANT = "unwrap of another variant"
    BAD_COUNT = "count outside the buffer"
    BAD_SIZE = "allocation size out of range"
    OUT_OF_HEAP = "out of memory"
    OUT_OF_STACK = "stack overflow"
    WRITE_FAILED = "cannot write the output"
