"""x86-64 in which each block says what is live at its end."""

from languages.x86 import forms as f
from languages.x86.effects import Holder, block_effects, by_name
from languages.x86.with_variables import X86_WITH_VARIABLES
from nanopass import Verdicts, Violation, invariant

_NOTHING: frozenset[Holder] = frozenset()
_verdicts = Verdicts()


def live_out(block: f.Block) -> set[Holder]:
    """A new set, which the caller may change as it walks backwards."""
    if block.live_out is None:
        raise Violation(f"the block '{block.label}' does not say what is live at its end", block)
    return set(block.live_out.locations)


def live_in(block: f.Block) -> set[Holder]:
    inside = block_effects(block)
    return live_out(block).difference(inside.writes).union(inside.needs)


@invariant
def liveness_adds_up(program: f.Program) -> None:
    """What is live at the end of a block is just what is live at the start of its successors."""
    for function in _verdicts.unchecked(program.functions):
        at_start = {block.label: live_in(block) for block in function.blocks}
        for block in function.blocks:
            listed = live_out(block)
            needed = _NOTHING.union(*[at_start[each] for each in function.graph[block.label]])
            if missing := by_name(needed - listed):
                problem = f"a successor of '{block.label}' needs {missing[0]!r}, so it is live"
                raise Violation(problem, block)
            if extra := by_name(listed - needed):
                raise Violation(f"no successor of '{block.label}' needs {extra[0]!r}", block)


X86_WITH_LIVENESS = X86_WITH_VARIABLES.extend(
    "x86-with-liveness",
    "Each block lists the variables and registers that are live at its end.",
    add=[f.Live],
    require=[liveness_adds_up],
)
