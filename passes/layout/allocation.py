"""The inline parts of region management. The runtime is called only when a page is full."""

from languages.core.layout import HEAP_ALIGNMENT, VECTOR_HEADER
from languages.low import forms as low
from languages.low.forms import Operator
from languages.low.runtime_interface import REGION_WORDS
from passes.layout.bits import with_constant
from passes.layout.builder import Builder

NEXT, LIMIT = 0, 1  # words of a region's record
OUT_OF_MEMORY = "out of memory"
_CANNOT_WRAP = 4096  # adding so few bytes to an address in the heap does not overflow


def open_region(builder: Builder, name: str) -> low.Expr:
    region = builder.slot(name, REGION_WORDS * builder.word.size)
    builder.store_word(region, NEXT, builder.number(0))
    builder.store_word(region, LIMIT, builder.number(0))
    return region


def release(builder: Builder, region: low.Expr) -> None:
    has_pages = with_constant(Operator.NE, builder.word, builder.load_word(region, LIMIT), 0)
    builder.emit(low.If(has_pages, [low.Call(None, low.Direct("%release"), [region])], []))


def allocate(builder: Builder, name: str, region: low.Expr, size: low.Expr) -> None:
    """Set the variable `name` to the address of `size` new bytes."""
    word, block = builder.word, low.Var(name)
    builder.emit(low.Set(name, builder.load_word(region, NEXT)))
    end, limit = builder.named(word, builder.plus(block, size)), builder.load_word(region, LIMIT)
    if isinstance(size, low.Int) and size.value <= _CANNOT_WRAP:
        is_full = low.Binary(Operator.GT_U, word, end, limit)
    else:
        room = low.Binary(Operator.SUB, word, limit, block)
        is_full = low.Binary(Operator.GT_U, word, size, room)
    with builder.nested() as bump:
        builder.store_word(region, NEXT, end)
    builder.emit(low.If(is_full, [low.Call(name, low.Direct("%allocate"), [region, size])], bump))


def allocate_vector(
    builder: Builder, name: str, region: low.Expr, length: low.Expr, element_size: int
) -> None:
    word = builder.word
    most = (1 << (31 if word.size == 4 else 46)) // max(element_size, 1) - 16
    too_long = with_constant(Operator.GT_U, word, length, max(most, 0))
    builder.emit(low.If(too_long, [low.Abort(OUT_OF_MEMORY)], []))
    size = builder.times(length, element_size)
    if element_size % HEAP_ALIGNMENT:
        padded = builder.plus(size, VECTOR_HEADER + HEAP_ALIGNMENT - 1)
        size = with_constant(Operator.AND, word, padded, -HEAP_ALIGNMENT)
    else:
        size = builder.plus(size, VECTOR_HEADER)
    allocate(builder, name, region, builder.named(word, size))
    builder.store_word(low.Var(name), 0, length)
