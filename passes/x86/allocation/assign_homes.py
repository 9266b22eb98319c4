"""Replace each variable with its home, and drop the moves that then go nowhere.

    (mov q x y) (add q z y)    =>    (add q (spill 0) %rax)        if x and y live in %rax

Liveness and the interference graph have done their work, and are dropped too.
"""

from languages.x86 import forms as f
from languages.x86.allocated import X86_ALLOCATED
from languages.x86.assigned import X86_ASSIGNED
from languages.x86.mnemonics import Opcode
from nanopass import Pass, replace, top_down
from passes.x86.allocation.substitution import Substitution


class AssignHomes(Pass, source=X86_ALLOCATED, target=X86_ASSIGNED, consumes=[f.Variable, f.Live]):
    @top_down
    def function(self, function: f.Function) -> f.Function:
        homes = Substitution({home.variable: home.place for home in function.homes})
        blocks = []
        for block in function.blocks:
            body = [each for each in homes.body(block) if not _goes_nowhere(each)]
            blocks.append(replace(block, body=body, exit=homes.exit(block), live_out=None))
        return replace(function, blocks=blocks, conflicts=(), homes=())


def _goes_nowhere(op: f.Instruction) -> bool:
    return isinstance(op, f.Op) and op.opcode is Opcode.MOV and op.operands[0] is op.operands[1]
