"""Find the parts of a function that make no calls, and would gain from registers of their own."""

from languages.x86 import forms as f
from languages.x86.graphs import predecessors, reachable
from nanopass import contains
from passes.x86.loops import Loops


def call_free_regions(function: f.Function) -> dict[str, str]:
    """For each block in a region, the region's first block.

    One region is the way from the function's start to an early return. The others are the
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
    """The blocks that no call comes before, and that lead to a return with none after."""
    sources = predecessors({label: function.graph[label] for label in loops.order})
    start: set[str] = set()
    for label in loops.order:
        earlier = [source for source in sources[label] if not loops.goes_back(source, label)]
        if label not in calling and start.issuperset(earlier):
            start.add(label)
    within = {label: [s for s in sources[label] if s in start] for label in loops.order}
    call_free = within.keys() - calling
    returning = [
        block.label
        for block in function.blocks
        if isinstance(block.exit, f.Return | f.TailCall) and block.label in call_free
    ]
    return dict.fromkeys(start & reachable(within, returning), loops.order[0])
