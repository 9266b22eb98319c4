"""How instructions move %rsp. A depth is the bytes between it and the return address."""

from languages.x86 import forms as f
from languages.x86.mnemonics import Opcode
from languages.x86.registers import RSP

_SIGNS = {Opcode.SUB: 1, Opcode.ADD: -1}
_WORDS = {Opcode.PUSH: 8, Opcode.POP: -8}


def deepening(instruction: f.Instruction) -> int:
    if not isinstance(instruction, f.Op):
        return -instruction.stack_bytes if isinstance(instruction, f.Call) else 0
    operands = instruction.operands
    if operands and operands[-1] is RSP and isinstance(operands[0], f.Immediate):
        return _SIGNS.get(instruction.opcode, 0) * operands[0].value
    return _WORDS.get(instruction.opcode, 0)
