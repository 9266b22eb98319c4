"""Note at the end of each block which variables a later block may still read.

    (block a [(mov q 1 x) (mov q 2 y)] (jump b))        =>    (block a ... :live-out (x))
    (block b [(mov q x %rax)] (return %rax))                  (block b ... :live-out ())

Two variables can share a register only if neither is written while the other is live. What is live
inside a block follows from its end, by walking backwards.
"""

from languages.x86 import forms as f
from languages.x86.effects import by_name
from languages.x86.with_liveness import X86_WITH_LIVENESS
from languages.x86.with_variables import X86_WITH_VARIABLES
from nanopass import Pass, replace, top_down
from passes.x86.allocation.dataflow import Liveness


class UncoverLiveness(Pass, source=X86_WITH_VARIABLES, target=X86_WITH_LIVENESS):
    @top_down
    def function(self, function: f.Function) -> f.Function:
        at_end = Liveness(function).at_end
        blocks = [
            replace(block, live_out=f.Live(by_name(at_end[block.label])))
            for block in function.blocks
        ]
        return replace(function, blocks=blocks)
