"""Put each block's likeliest successor right after it, keep loops together, and cold blocks last.

    entry, trap, loop, exit, body    =>    entry, loop, body, exit, trap

A jump to the next block costs nothing, and a branch is fastest when it is not taken. Each branch is
turned so that `then` is the likelier way.
"""

from collections import defaultdict

from languages.x86 import forms as f
from languages.x86.framed import X86_FRAMED
from languages.x86.graphs import reverse_postorder
from languages.x86.mnemonics import OPPOSITE
from nanopass import Pass, replace, top_down
from passes.x86.loops import Loops


class OrderBlocks(Pass, source=X86_FRAMED):
    @top_down
    def function(self, function: f.Function) -> f.Function:
        if len(function.blocks) == 1:
            return function
        blocks = {block.label: block for block in function.blocks}
        loops = Loops(function.graph)
        preferred = {
            label: sorted(function.graph[label], key=lambda each: -blocks[each].frequency)
            for label in loops.order
        }
        # A loop's exits count as the last successors of its header, and so follow all its blocks.
        exits: defaultdict[str, list[str]] = defaultdict(list)
        for label, successors in preferred.items():
            for successor in successors:
                loop = loops.left_by(label, successor)
                if loop and not loops.goes_back(label, successor):
                    exits[loop].append(successor)
        for header, targets in exits.items():
            preferred[header] += sorted(targets, key=lambda each: -blocks[each].frequency)
        entry, *others = [_turned(blocks[label], blocks) for label in reverse_postorder(preferred)]
        return replace(function, blocks=[entry, *sorted(others, key=lambda b: b.frequency == 0)])


def _turned(block: f.Block, blocks: dict[str, f.Block]) -> f.Block:
    exit = block.exit
    if not isinstance(exit, f.Branch):
        return block
    if blocks[exit.then].frequency >= blocks[exit.otherwise].frequency:
        return block
    turned = replace(exit, when=OPPOSITE[exit.when], then=exit.otherwise, otherwise=exit.then)
    return replace(block, exit=turned)
