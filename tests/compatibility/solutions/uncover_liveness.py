"""Sweep over all the blocks until nothing changes."""

from languages.x86 import forms as f
from languages.x86.effects import effects
from languages.x86.with_liveness import X86_WITH_LIVENESS
from languages.x86.with_variables import X86_WITH_VARIABLES
from nanopass import Pass, replace, top_down


class UncoverLiveness(Pass, source=X86_WITH_VARIABLES, target=X86_WITH_LIVENESS):
    @top_down
    def function(self, function: f.Function):
        at_end = solve(function)
        blocks = [replace(b, live_out=f.Live(at_end[b.label])) for b in function.blocks]
        return replace(function, blocks=blocks)


def solve(function):
    blocks = {block.label: block for block in function.blocks}
    at_end, before = {label: set() for label in blocks}, None
    while at_end != before:
        before = dict(at_end)
        for label in reversed(blocks):
            starts = [live_at_start(blocks[each], at_end[each]) for each in function.graph[label]]
            at_end[label] = set().union(*starts)
    return at_end


def live_at_start(block, live):
    for step in [block.exit, *reversed(block.body)]:
        live = (live - set(effects(step).writes)) | set(effects(step).reads)
    return live
