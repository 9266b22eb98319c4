"""Work out a fact about a block's code once, however many passes only add notes to the block."""

from collections.abc import Callable
from functools import wraps
from typing import TypeVar

from languages.x86.forms import Block

T = TypeVar("T")


def remembered(work_out: Callable[[Block], T]) -> Callable[[Block], T]:
    """For a function that looks at the body and the exit alone. The exit keeps its result."""
    attribute = f"_{work_out.__module__}.{work_out.__name__}"

    @wraps(work_out)
    def recall(block: Block) -> T:
        known: tuple[object, T] | None = getattr(block.exit, attribute, None)
        if known is None or known[0] is not block.body:
            known = (block.body, work_out(block))
            setattr(block.exit, attribute, known)
        return known[1]

    return recall
