"""Estimate where each variable is live, in one walk and without solving the liveness equations.

An extent runs from a variable's first mention to its last, in the order of the blocks. If a loop
mentions a variable from before it, the next round may need it too, so it lasts to the loop's end.
"""

from bisect import bisect_right
from dataclasses import dataclass

from languages.low import forms as low
from languages.x86.flow import forms as f
from nanopass import find
from passes.x86.loops import Loops

_ROUNDS, _DEEPEST_COUNTED = 8, 6


@dataclass(slots=True)
class Extent:
    """Positions count statements and exits from 1."""

    first: int
    last: int
    weight: int = 0  # its mentions, where one in a loop counts for each round


def extents_of(function: f.Function) -> dict[str, Extent]:
    """In the order of their first mentions."""
    extents = {param.name: Extent(0, 0) for param in function.params}
    loops = Loops(function.graph)
    loop_ends = _loop_ends(function, loops)
    around: list[Extent] = []  # of the loops that hold this position, outermost first
    position = 0
    for block in function.blocks:
        while around and around[-1].last <= position:
            around.pop()
        if block.label in loop_ends:
            around.append(Extent(position + 1, loop_ends[block.label]))
        weight = _ROUNDS ** min(loops.depth(block.label), _DEEPEST_COUNTED)
        for part in block.children():
            position += 1
            for name in [*(use.name for use in find(part, low.Var)), f.assigned(part)]:
                if name is not None:
                    extent = extents.get(name) or extents.setdefault(name, Extent(position, 0))
                    entered = bisect_right(around, extent.first, key=lambda loop: loop.first)
                    end = around[entered].last if entered < len(around) else position
                    extent.last = max(extent.last, end)
                    extent.weight += weight
    return extents


def _loop_ends(function: f.Function, loops: Loops) -> dict[str, int]:
    """For each loop's header, the last position in that loop."""
    ends: dict[str, int] = {}
    position = 0
    for block in function.blocks:
        position += len(block.body) + 1
        if block.label in loops.innermost:
            ends[loops.innermost[block.label]] = position
    for label in reversed(loops.order):  # inner loops first
        if label in loops.parent:
            outer = loops.parent[label]
            ends[outer] = max(ends[outer], ends[label])
    return ends
