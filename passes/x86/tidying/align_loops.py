"""Mark the blocks that hot code jumps back to, so that they start on a boundary.

    (block body [...] (branch l body done))    =>    (block body ... :aligned)

The processor fetches instructions in aligned pieces, so a loop that starts on one takes fewer.
"""

from languages.x86 import forms as f
from languages.x86.framed import X86_FRAMED
from nanopass import Pass, replace, top_down


class AlignLoops(Pass, source=X86_FRAMED):
    @top_down
    def function(self, function: f.Function) -> f.Function:
        seen: set[str] = set()
        starts: set[str] = set()
        for block in function.blocks:
            seen.add(block.label)
            if block.frequency > 0:
                starts |= seen.intersection(function.graph[block.label])
        blocks = [replace(b, aligned=True) if b.label in starts else b for b in function.blocks]
        return replace(function, blocks=blocks)
