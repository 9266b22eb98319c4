"""Find the parts of a function that make no calls, and would gain from registers of their own."""

from languages.x86 import forms as f
from languages.x86.graphs import predecessors
from languages.x86.loops import Loops
from nanopass import contains


def call_free_regions(function: f.Function) -> dict[str, str]:
    """For each block in a region, the region's first block.

    One region is the start of the function, if it can return from there. The others are the
    largest loops without calls.
    """
    calling = {
        block.label
        for block in function.blocks
        if contains(block, f.Call) and not isinstance(block.exit, f.Unreachable)
    }
    if not calling or len(function.blocks) == 1:
        return {}
    loops = Loops(function.graph)
    for label in reversed(loops.order):  # a loop calls if any of its blocks does
        if label in calling and (loop := loops.around(label)):
            calling.add(loop)
    regions = _early_return(function, loops, calling)
    for label in loops.order:
        loop = loops.around(label)
        if loop and loop not in calling:
            regions.setdefault(label, regions[loop])
        elif loops.is_header(label) and label not in calling:
            regions.setdefault(label, label)
    return regions


def _early_return(function: f.Function, loops: Loops, calling: set[str]) -> dict[str, str]:
    sources, entry = predecessors(function.graph), loops.order[0]
    start: dict[str, str] = {}
    for label in loops.order:
        earlier = [
            s for s in sources[label] if s in loops.position and not loops.goes_back(s, label)
        ]
        if label not in calling and all(source in start for source in earlier):
            start[label] = entry
    returning = {
        block.label
        for block in function.blocks
        if isinstance(block.exit, f.Return | f.TailCall) and block.label not in calling
    }
    can_return = any(not returning.isdisjoint(function.graph[label]) for label in start)
    return start if can_return else {}
