"""Note at the end of each block which variables a later block may still read."""

from languages.x86 import forms as f
from languages.x86.effects import effects
from languages.x86.with_liveness import X86_WITH_LIVENESS
from languages.x86.with_variables import X86_WITH_VARIABLES
from nanopass import Pass, replace, top_down

Locations = set[f.Variable | f.Register]


class UncoverLiveness(Pass, source=X86_WITH_VARIABLES, target=X86_WITH_LIVENESS):
    @top_down
    def function(self, function: f.Function) -> f.Function:
        at_end = solve(function)
        blocks = [
            replace(block, live_out=f.Live(sorted(at_end[block.label], key=repr)))
            for block in function.blocks
        ]
        return replace(function, blocks=blocks)


def solve(function: f.Function) -> dict[str, Locations]:
    """What is live at the end of each block, by its label."""
    raise NotImplementedError("apply the equations until nothing changes")


def live_at_start(block: f.Block, at_end: Locations) -> Locations:
    raise NotImplementedError("walk the block backwards, from its exit")
