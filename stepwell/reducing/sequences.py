"""Delete as much of a sequence as a test allows: all of it, then halves, and so on."""

from collections.abc import Callable, Sequence
from typing import TypeVar

T = TypeVar("T")


def thin_out(
    items: Sequence[T], accept: Callable[[list[T]], bool], shortest_run: int = 1
) -> list[T]:
    """The last sequence that `accept` took. It works backwards, as uses follow definitions."""
    kept = list(items)
    run = len(kept)
    while run >= shortest_run:
        for end in range(len(kept), 0, -run):
            if accept(shorter := kept[: max(end - run, 0)] + kept[end:]):
                kept = shorter
        run = min(run // 2, len(kept))
    return kept
