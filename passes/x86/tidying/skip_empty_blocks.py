"""Send jumps straight to where a block that does nothing would pass them on.

    (branch e a b) (block a [] (jump c))    =>    (branch e c b)

Such blocks are left where register allocation made all their moves vanish.
"""

from languages.x86 import forms as f
from languages.x86.framed import X86_FRAMED
from languages.x86.graphs import reverse_postorder
from nanopass import Pass, replace, top_down


class SkipEmptyBlocks(Pass, source=X86_FRAMED):
    @top_down
    def function(self, function: f.Function) -> f.Function:
        empty = {
            block.label: block.exit.target
            for block in function.blocks[1:]
            if not block.body and isinstance(block.exit, f.Jump)
        }
        if not empty:
            return function
        onward: dict[str, str] = {}
        for label in reversed(reverse_postorder(function.graph)):
            if label in empty:
                onward[label] = onward.get(empty[label], empty[label])
        blocks = [
            replace(block, exit=f.retarget(block.exit, lambda label: onward.get(label, label)))
            for block in function.blocks
        ]
        graph = {block.label: f.successors(block.exit) for block in blocks}
        kept = set(reverse_postorder(graph))
        return replace(function, blocks=[block for block in blocks if block.label in kept])
