"""Replace a jump to a short block with a copy of that block.

    (block test [(cmp q n i)] (branch l body done))    =>    (block test ...)
    (block body [...] (jump test))                           (block body [... (cmp q n i)]
                                                               (branch l body done))

This rotates loops: with the test at the bottom, each round takes one branch where it took a branch
and a jump. It also gives each path its own short ending, such as a return.
"""

from languages.x86 import forms as f
from languages.x86.framed import X86_FRAMED
from languages.x86.graphs import reachable
from nanopass import Pass, replace, top_down

MOST_COPIED = 8  # instructions for one jump, counting each block's exit


class CopyShortBlocks(Pass, source=X86_FRAMED):
    @top_down
    def function(self, function: f.Function) -> f.Function:
        self.blocks = {block.label: block for block in function.blocks}
        self.position = {label: n for n, label in enumerate(self.blocks)}
        following = [*list(self.blocks)[1:], None]
        blocks = [self.extended(*pair) for pair in zip(function.blocks, following, strict=True)]
        if blocks == list(function.blocks):
            return function
        graph = {block.label: f.successors(block.exit) for block in blocks}
        used = reachable(graph, [blocks[0].label])
        return replace(function, blocks=[block for block in blocks if block.label in used])

    def extended(self, block: f.Block, following: str | None) -> f.Block:
        allowance = MOST_COPIED if block.frequency else 0
        while isinstance(block.exit, f.Jump) and block.exit.target not in (following, block.label):
            target = self.blocks[block.exit.target]
            allowance -= len(target.body) + 1
            if allowance < 0 or not self.saves_jump(block, target, following):
                break
            block = replace(block, body=[*block.body, *target.body], exit=target.exit)
        return block

    def saves_jump(self, block: f.Block, target: f.Block, following: str | None) -> bool:
        if not isinstance(target.exit, f.Branch):
            return not isinstance(target.exit, f.Table)
        closes_loop = self.position[target.label] < self.position[block.label]
        return closes_loop or following in f.successors(target.exit)
