"""Mend the instructions that spilling has made impossible, with the help of a scratch register.

    (add q (spill 0) (spill 1))    =>    (mov q (spill 0) %r11)
                                         (add q %r11 (spill 1))

An instruction takes at most one operand from memory, and some positions take none. The allocator
keeps %r11 and %xmm15 free for this. Where one is not enough, another is borrowed and given back.
Only moves are added, so the flags survive.
"""

from languages.x86 import forms as f
from languages.x86.effects import effects
from languages.x86.encodable import objection
from languages.x86.mnemonics import FLOAT_WIDTHS, Opcode, Width
from languages.x86.opcodes import shape_of
from languages.x86.patched import X86_PATCHED
from languages.x86.plain_calls import X86_PLAIN_CALLS
from languages.x86.registers import CALLER_SAVED, FLOAT_SCRATCH, SCRATCH
from nanopass import Pass, Rejection, at, contains, replace, top_down


class PatchInstructions(Pass, source=X86_PLAIN_CALLS, target=X86_PATCHED):
    @top_down
    def block(self, block: f.Block) -> f.Block:
        if not contains(block, f.Spill):
            return block
        block = self.descend(block)
        if isinstance(block.exit, f.Table) and isinstance(block.exit.index, f.Spill):
            with at(block.exit.span):
                load = _move(block.exit.index, SCRATCH)
            return replace(block, body=[*block.body, load], exit=replace(block.exit, index=SCRATCH))
        return block

    @top_down
    def instruction(self, op: f.Op) -> list[f.Instruction]:
        if _encodes(op):
            return [op]
        for position, operand in enumerate(op.operands):
            if isinstance(operand, f.Memory) and contains(operand, f.Spill):
                loads, memory = _address(operand, op)
                return [*loads, *self.instruction(_with_operand(op, position, memory))]
        return _through_register(op)


def _address(memory: f.Memory, op: f.Op) -> tuple[list[f.Instruction], f.Memory]:
    base, index = memory.base, memory.index
    if not isinstance(base, f.Spill):
        assert index
        return [_move(index, SCRATCH)], replace(memory, index=SCRATCH)
    if not isinstance(index, f.Spill):
        return [_move(base, SCRATCH)], replace(memory, base=SCRATCH)
    second = _unused_by(op)
    lea = f.Op(Opcode.LEA, Width.Q, [replace(memory, base=SCRATCH, index=second), SCRATCH])
    loads = _borrowing(second, [_move(base, SCRATCH), _move(index, second), lea])
    return loads, f.Memory(SCRATCH, 0)


def _through_register(op: f.Op) -> list[f.Instruction]:
    """Put one spill in a register: the first that makes the instruction possible."""
    for position, (spill, place) in enumerate(zip(op.operands, shape_of(op).places, strict=True)):
        is_float = place.width in FLOAT_WIDTHS
        register = FLOAT_SCRATCH if is_float else SCRATCH
        if isinstance(spill, f.Spill) and _encodes(_with_operand(op, position, register)):
            is_borrowed = place.is_read and register in effects(op).reads
            if is_borrowed and is_float:
                raise Rejection(f"{register!r} must be free here, to load {spill!r}")
            if is_borrowed:  # the scratch register holds this instruction's address
                register = _unused_by(op)
            width = place.width if is_float or place.width is Width.Q else Width.L
            code = [_move(spill, register, width)] if place.is_read else []
            code.append(_with_operand(op, position, register))
            code += [_move(register, spill, width)] if place.is_written else []
            return _borrowing(register, code) if is_borrowed else code
    raise AssertionError(f"no one register mends {op!r}")


def _encodes(op: f.Op) -> bool:
    return objection(op.opcode, op.width, op.operands, True) is None


def _with_operand(op: f.Op, position: int, operand: f.Operand) -> f.Op:
    return replace(op, operands=[*op.operands[:position], operand, *op.operands[position + 1 :]])


def _unused_by(op: f.Op) -> f.Register:
    reads, writes, _ = effects(op)
    return next(register for register in CALLER_SAVED if register not in reads + writes)


def _borrowing(register: f.Register, code: list[f.Instruction]) -> list[f.Instruction]:
    return [f.Op(Opcode.PUSH, Width.Q, [register]), *code, f.Op(Opcode.POP, Width.Q, [register])]


def _move(source: f.Operand, destination: f.Operand, width: Width = Width.Q) -> f.Instruction:
    return f.Op(Opcode.MOV, width, [source, destination])
