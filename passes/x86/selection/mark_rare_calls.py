"""Make calls that seldom run look as if they destroyed no registers.

    (mov q region %rdi)
    (mov q 16 %rsi)                            =>    (rare-call (code %allocate) [region 16] cell)
    (call (code %allocate) [%rdi %rsi] %rax)
    (mov q %rax cell)

Otherwise one call on a cold path would push every variable that is live across it out of the
caller-saved registers, on the hot path too. `expand-rare-calls` later saves just what is live,
beside the call.
"""

from collections.abc import Sequence

from languages.x86 import forms as f
from languages.x86.encodable import fits
from languages.x86.mnemonics import Opcode
from languages.x86.registers import INTEGER_ARGUMENTS, RAX
from languages.x86.with_variables import X86_WITH_VARIABLES
from nanopass import Pass, at, contains, replace, top_down
from passes.x86.selection.slow_paths import is_slow_path

Argument = f.Variable | f.Immediate | f.Static | f.Code


class MarkRareCalls(Pass, source=X86_WITH_VARIABLES):
    @top_down
    def block(self, block: f.Block) -> f.Block:
        if isinstance(block.exit, f.Unreachable) or not contains(block, f.Call):
            return block  # nothing is live across a trap
        body: list[f.Instruction] = []
        pending = list(reversed(block.body))
        while pending:
            call = pending.pop()
            body.append(call)
            if isinstance(call, f.Call) and (block.frequency == 0 or is_slow_path(call)):
                _absorb_moves(call, body, pending)
        return replace(block, body=body)


def _absorb_moves(call: f.Call, done: list[f.Instruction], pending: list[f.Instruction]) -> None:
    """Replace the call at the end of `done`, if the moves around it are as selection makes them."""
    count = len(call.arguments)
    if not isinstance(call.target, f.Code) or call.stack_bytes or count >= len(done):
        return
    arguments = _arguments(done[-1 - count : -1])
    if arguments is None or call.arguments != INTEGER_ARGUMENTS[:count]:
        return
    result = None
    if call.result:
        match pending[-1:]:
            case [f.Op(Opcode.MOV, _, [source, f.Variable() as variable])] if source is RAX:
                result = variable
                pending.pop()
            case _:
                return
    with at(call.span):
        done[-1 - count :] = [f.RareCall(call.target, arguments, result)]


def _arguments(moves: Sequence[f.Instruction]) -> list[Argument] | None:
    arguments = []
    for move, register in zip(moves, INTEGER_ARGUMENTS, strict=False):
        match move:
            case f.Op(Opcode.MOV, _, [source, destination]) if destination is register:
                is_large = isinstance(source, f.Immediate) and not fits(source.value)
                if isinstance(source, Argument) and not is_large:
                    arguments.append(source)
    return arguments if len(arguments) == len(moves) else None
