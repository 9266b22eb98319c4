"""x86-64 in which each block says what is live at its end."""

from languages.x86 import forms as f
from languages.x86.effects import Holder, by_name, effects, steps_backwards
from languages.x86.with_variables import X86_WITH_VARIABLES
from nanopass import Verdicts, Violation, invariant

_verdicts = Verdicts()


def live_out(block: f.Block) -> set[Holder]:
    """A new set, which the caller may change as it walks backwards."""
    if block.live_out is None:
        raise Violation(f"the block '{block.label}' does not say what is live at its end", block)
    return set(block.live_out.locations)


def live_in(block: f.Block) -> set[Holder]:
    live = live_out(block)
    for step in steps_backwards(block):
        reads, writes, _ = effects(step)
        live.difference_update(writes)
        live.update(reads)
    return live


@invariant
def liveness_adds_up(program: f.Program) -> None:
    """What is live at the end of a block is just what is live at the start of its successors."""
    for function in _verdicts.unchecked(program.functions):
        at_start = {block.label: live_in(block) for block in function.blocks}
        for block in function.blocks:
            listed, needed = live_out(block), set[Holder]()
            for successor in function.graph[block.label]:
                for missing in by_name(at_start[successor] - listed):
                    problem = (
                        f"'{successor}' needs {missing!r}, so it is live after '{block.label}'"
                    )
                    raise Violation(problem, block)
                needed |= at_start[successor]
            for extra in by_name(listed - needed):
                raise Violation(f"no successor of '{block.label}' needs {extra!r}", block)


X86_WITH_LIVENESS = X86_WITH_VARIABLES.extend(
    "x86-with-liveness",
    "Each block lists the variables and registers that are live at its end.",
    add=[f.Live],
    require=[liveness_adds_up],
)
