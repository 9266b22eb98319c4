"""Mu's heap and built-ins, written in Low in `support.low`."""

from collections.abc import Sequence
from functools import cache
from pathlib import Path
from string import Template

from languages.low import forms as low
from languages.low.low import LOW
from languages.mu import limits
from nanopass import find, from_text

ALLOC, ALLOC_ARRAY, FREE = "%mu.alloc", "%mu.alloc-array", "%mu.free"
READ, WRITE, PRINT = "%mu.read", "%mu.write", "%mu.print"
ZERO, HEAP_BASE = "%mu.zero", "%mu.heap-base"


def support_for(
    functions: Sequence[low.Function], word: low.Type
) -> tuple[list[low.StaticData], list[low.Function]]:
    """The data and functions that `functions` need, directly or not."""
    support = _read(word)
    needed: set[str] = set()
    pending = list(functions)
    while pending:
        user = pending.pop()
        needed.update(each.name for each in find(user, low.StaticAddress))
        for callee in find(user, low.Direct):
            if callee.function not in needed and callee.function in support.function_named:
                needed.add(callee.function)
                pending.append(support.function_named[callee.function])
    return (
        [each for each in support.data if each.name in needed],
        [each for each in support.functions if each.name in needed],
    )


@cache
def _read(word: low.Type) -> low.Program:
    is_wide = word is low.Type.I64
    text = Template(Path(__file__).with_name("support.low").read_text("utf-8")).substitute(
        {fault.name: f'"{fault.value}"' for fault in limits.Fault},
        word=word.value,
        widen="extend i64" if is_wide else "or i32 (i32 0)",
        narrow="wrap i32" if is_wide else "or i32 (i32 0)",
        HEAP_BYTES=limits.HEAP_BYTES,
        SMALLEST_PAYLOAD=limits.SMALLEST_PAYLOAD,
        FREE_LIST_BYTES=4 * limits.BLOCK_SIZES,
    )
    program = from_text(text, LOW, spans=False)
    assert isinstance(program, low.Program)
    return program
