"""Solve the liveness equations: a location is live where a path reads it before writing it."""

from languages.x86 import forms as f
from languages.x86.effects import Holder, block_effects, effects, steps_backwards
from languages.x86.graphs import predecessors


class Liveness:
    def __init__(self, function: f.Function) -> None:
        inside = {block.label: block_effects(block) for block in function.blocks}
        self.at_start = {label: set(each.needs) for label, each in inside.items()}
        self.at_end: dict[str, set[Holder]] = {label: set() for label in inside}
        # Only news travels backwards, so each edge carries each location at most once.
        sources = predecessors(function.graph)
        news = {label: set(live) for label, live in self.at_start.items()}
        while news:
            label, arrived = news.popitem()
            for source in sources[label]:
                if fresh := arrived - self.at_end[source]:
                    self.at_end[source] |= fresh
                    if fresh := fresh - inside[source].writes - self.at_start[source]:
                        self.at_start[source] |= fresh
                        news.setdefault(source, set()).update(fresh)

    def across(self, block: f.Block, kind: type[f.Instruction]) -> dict[f.Instruction, set[Holder]]:
        """For each of the block's instructions of a kind, what is live both before and after it."""
        found: dict[f.Instruction, set[Holder]] = {}
        live = set(self.at_end[block.label])
        for step in steps_backwards(block):
            reads, writes, _ = effects(step)
            live.difference_update(writes)
            if isinstance(step, kind):
                found[step] = found.get(step, set()) | live
            live.update(reads)
        return found
