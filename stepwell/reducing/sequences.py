"""Delete as much of a sequence as a test allows: all of it, then halves, and so on."""

from collections.abc import Callable, Sequence
from typing import TypeVar

T = TypeVar("T")


def thin_out(items: Sequence[T], accept: Callable[[list[T]], bool]) -> list[T]:
    """The last sequence that `accept` took. It works backwards, as uses follow definitions."""
    kept = list(items)
    size = len(kept)
    while size:
        end = len(kept)
        while end > 0:
            start = max(end - size, 0)
            if accept(shorter := kept[:start] + kept[end:]):
                kept = shorter
            end = start
        size = 0 if size == 1 else min((size + 1) // 2, len(kept)) if size > 3 else 1
    return kept
