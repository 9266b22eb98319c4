"""Merge the two ends of a move, where that cannot make the graph harder to colour."""

from collections.abc import Iterable

from passes.x86.allocation.colouring.graph import Move, Vertex

_MOST_TO_COUNT = 256  # neighbours; counting more for every move would take quadratic time


def coalesce(moves: Iterable[Move]) -> None:
    for move in sorted(moves, key=lambda move: -move.weight):
        small, large = move.source.merged(), move.destination.merged()
        if len(small.neighbours) > len(large.neighbours):
            small, large = large, small
        # A variable that crosses no call would lose the caller-saved registers, and with them the
        # point of `split-live-ranges`.
        if (
            small is large
            or large in small.neighbours
            or small.crosses_call() != large.crosses_call()
        ):
            continue
        if _passes_george_test(small, large) or _passes_briggs_test(small, large):
            _merge(small, large, move.weight)


def _passes_george_test(small: Vertex, large: Vertex) -> bool:
    """The small vertex brings no constraint that the large one lacks."""
    return large.allowed <= small.allowed and all(
        each in large.neighbours or not each.is_constrained() for each in small.neighbours
    )


def _passes_briggs_test(small: Vertex, large: Vertex) -> bool:
    """Too few of their neighbours are constrained to use up the registers that both may have."""
    if len(large.neighbours) > _MOST_TO_COUNT:
        return False
    constrained = sum(each.is_constrained() for each in small.neighbours | large.neighbours)
    return constrained < len(small.allowed & large.allowed)


def _merge(small: Vertex, large: Vertex, saved: float) -> None:
    small.merged_into = large
    large.allowed &= small.allowed
    large.cost += small.cost - 2 * saved
    for register, weight in small.wishes.items():
        large.wish(register, weight)
    for neighbour in small.neighbours:
        del neighbour.neighbours[small]
        neighbour.neighbours[large] = large.neighbours[neighbour] = None
