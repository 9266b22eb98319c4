"""The words of an instruction: its opcode, its width and, for a few, a condition."""

import struct
from enum import StrEnum

from languages.arithmetic import round_to_single


class Width(StrEnum):
    """AT&T's suffixes: integers of 1, 2, 4 and 8 bytes, and floats of 4 and 8."""

    B, W, L, Q, SS, SD = "b", "w", "l", "q", "ss", "sd"


BYTES = {Width.B: 1, Width.W: 2, Width.L: 4, Width.Q: 8, Width.SS: 4, Width.SD: 8}
FLOAT_WIDTHS = (Width.SS, Width.SD)


def float_bytes(value: float, width: Width) -> bytes:
    if width is Width.SS:
        return struct.pack("<f", round_to_single(value))
    return struct.pack("<d", value)


class Opcode(StrEnum):
    MOV, LEA, PUSH, POP = "mov", "lea", "push", "pop"
    MOVZB, MOVZW, MOVZL = "movzb", "movzw", "movzl"  # extend with zeros, to the width
    MOVSB, MOVSW, MOVSL = "movsb", "movsw", "movsl"  # extend with the sign
    ADD, SUB, NEG, AND, OR, XOR = "add", "sub", "neg", "and", "or", "xor"
    MUL, IMUL, DIV, IDIV = "mul", "imul", "div", "idiv"
    SHL, SHR, SAR = "shl", "shr", "sar"
    CMP, TEST, UCOMI = "cmp", "test", "ucomi"
    CMOV = "cmov"
    SET = "set"  # to 1 or 0, in all of its 4 bytes
    ZERO = "zero"  # `xor r, r`
    SPREAD_SIGN = "spread-sign"  # of %rax, over %rdx: `cltd` or `cqto`
    REP_MOVS = "rep-movs"  # copy %rcx bytes from (%rsi) to (%rdi)
    # Between integers of the width and floats.
    CVTSI2SS, CVTSI2SD, CVTTSS2SI, CVTTSD2SI = "cvtsi2ss", "cvtsi2sd", "cvttss2si", "cvttsd2si"
    TO_XMM, FROM_XMM = "to-xmm", "from-xmm"  # bit for bit: `movd` or `movq`
    RESIZE = "resize"  # a float of the other width: `cvtss2sd` or `cvtsd2ss`


COMPARISONS = (Opcode.CMP, Opcode.TEST, Opcode.UCOMI)
KEEP_FLAGS = (Opcode.MOV, Opcode.LEA, Opcode.SET, Opcode.CMOV, Opcode.PUSH, Opcode.POP)


class Condition(StrEnum):
    """After `cmp b, a`, how a relates to b. Below and above are for unsigned numbers and floats."""

    E, NE = "e", "ne"
    L, GE, LE, G = "l", "ge", "le", "g"
    B, AE, BE, A = "b", "ae", "be", "a"
    P, NP = "p", "np"  # whether `ucomi` met a NaN


_CONDITIONS = list(Condition)
OPPOSITE = {condition: _CONDITIONS[n ^ 1] for n, condition in enumerate(_CONDITIONS)}
