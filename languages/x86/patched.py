"""x86-64 that lacks only its frames."""

from collections.abc import Set

from languages.x86 import forms as f
from languages.x86.checker import instructions_encode, instructions_exist
from languages.x86.effects import Holder, block_effects
from languages.x86.plain_calls import X86_PLAIN_CALLS
from languages.x86.registers import CALLEE_SAVED
from nanopass import Verdicts, Violation, contains, invariant

_SAVED = frozenset(CALLEE_SAVED)
_verdicts = Verdicts()


def saved_registers(block: f.Block) -> Set[Holder]:
    """The callee-saved registers that the block names."""
    return block_effects(block).names & _SAVED


def needs_frame(block: f.Block, function: f.Function) -> bool:
    exit = block.exit
    if isinstance(exit, f.TailCall) and (exit.stack_bytes or function.stack_bytes):
        return True
    return contains(block, f.Spill, f.InSlot, f.Outgoing) or bool(saved_registers(block))


@invariant
def frameless_blocks_need_none(program: f.Program) -> None:
    """A frameless block names no spill, slot, outgoing argument or callee-saved register, and
    makes no tail call that moves stack arguments."""
    for function in _verdicts.unchecked(program.functions):
        for block in function.blocks:
            if block.frameless and needs_frame(block, function):
                raise Violation(f"the block '{block.label}' needs the frame", block)


X86_PATCHED = X86_PLAIN_CALLS.extend(
    "x86-patched",
    "A spill stands only where the machine takes a memory operand.",
    require=[instructions_encode, frameless_blocks_need_none],
    waive=[instructions_exist],
)
