"""Turn each rare call back into a plain one, with the live registers saved around it.

    (rare-call (code f) [%rcx] %rdx)    =>    (push q %rsi)           if %rsi is live
                                              (mov q %rcx %rdi)
                                              (call (code f) [%rdi] %rax)
                                              (mov q %rax %rdx)
                                              (pop q %rsi)

Pushing needs no frame, so a function whose only calls are rare can do without one.
"""

from collections.abc import Sequence

from languages.x86 import forms as f
from languages.x86.assigned import X86_ASSIGNED
from languages.x86.mnemonics import Opcode, Width
from languages.x86.plain_calls import X86_PLAIN_CALLS
from languages.x86.registers import CALLER_SAVED, INTEGER_ARGUMENTS, RAX, SCRATCH
from nanopass import Pass, contains, top_down
from passes.x86.allocation.dataflow import Liveness


class ExpandRareCalls(Pass, source=X86_ASSIGNED, target=X86_PLAIN_CALLS):
    @top_down
    def function(self, function: f.Function) -> f.Function:
        if not contains(function, f.RareCall):
            return function
        liveness = Liveness(function)
        self.live = {
            call: live
            for block in function.blocks
            if contains(block, f.RareCall)
            for call, live in liveness.across(block, f.RareCall).items()
        }
        return self.descend(function)

    @top_down
    def call(self, call: f.RareCall) -> list[f.Instruction]:
        saved = [register for register in CALLER_SAVED if register in self.live[call]]
        registers = INTEGER_ARGUMENTS[: len(call.arguments)]
        code = [each for register in saved for each in _push(register)]
        code += _pass(call.arguments, registers)
        code.append(f.Call(call.target, registers, RAX if call.result else None))
        if call.result and call.result is not RAX:
            code.append(_op(Opcode.MOV, RAX, call.result))
        return code + [each for register in reversed(saved) for each in _pop(register)]


def _pass(arguments: Sequence[f.Operand], registers: Sequence[f.Register]) -> list[f.Instruction]:
    moves = [pair for pair in zip(arguments, registers, strict=True) if pair[0] is not pair[1]]
    sources = [source for source, _ in moves]
    if not any(register in sources[n + 1 :] for n, (_, register) in enumerate(moves)):
        return [_op(Opcode.MOV, *move) for move in moves]
    # One move would overwrite the source of a later one, so all go by way of the stack.
    pushes: list[f.Instruction] = [_op(Opcode.PUSH, source) for source in sources]
    return pushes + [_op(Opcode.POP, register) for _, register in reversed(moves)]


def _push(register: f.Register) -> list[f.Instruction]:
    if register.floating:
        return [_op(Opcode.FROM_XMM, register, SCRATCH), _op(Opcode.PUSH, SCRATCH)]
    return [_op(Opcode.PUSH, register)]


def _pop(register: f.Register) -> list[f.Instruction]:
    if register.floating:
        return [_op(Opcode.POP, SCRATCH), _op(Opcode.TO_XMM, SCRATCH, register)]
    return [_op(Opcode.POP, register)]


def _op(opcode: Opcode, *operands: f.Operand) -> f.Instruction:
    return f.Op(opcode, Width.Q, operands)
