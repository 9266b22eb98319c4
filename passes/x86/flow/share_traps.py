"""Let all of a function's checks that trap for one reason jump to the same block.

    (block a [(call _ %trap-overflow)] unreachable)    =>    (block a ...), and jumps to b go to a
    (block b [(call _ %trap-overflow)] unreachable)

Checked code is mostly such blocks, so this shortens the program and the time to compile it. With
`-g` they stay apart, so that a debugger can tell which line trapped.
"""

from languages.low import forms as low
from languages.x86.flow import forms as f
from languages.x86.flow.machine_flow import MACHINE_FLOW
from nanopass import Pass, replace, top_down


class ShareTraps(Pass, source=MACHINE_FLOW):
    @top_down
    def function(self, function: f.Function) -> f.Function:
        first_to_call: dict[str, str] = {}
        shared: dict[str, str] = {}
        for block in function.blocks[1:]:
            trap = _trap_in(block)
            if trap is not None and first_to_call.setdefault(trap, block.label) != block.label:
                shared[block.label] = first_to_call[trap]
        if not shared or self.options.has("g"):
            return function
        blocks = [
            replace(block, exit=f.retarget(block.exit, lambda label: shared.get(label, label)))
            for block in function.blocks
            if block.label not in shared
        ]
        return replace(function, blocks=blocks)


def _trap_in(block: f.Block) -> str | None:
    match block:
        case f.Block(_, [low.Call(None, low.Direct(function), [])], low.Unreachable()):
            return function
    return None
