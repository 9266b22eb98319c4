"""The instruction set: for each opcode and width, the operands that it takes and how it uses them.

Validators, liveness, patching, the interpreter and the emitter all go by this one table.
"""

from collections.abc import Iterable
from typing import NamedTuple

from languages.x86.forms import Op, Register
from languages.x86.mnemonics import Opcode, Width
from languages.x86.registers import RAX, RCX, RDI, RDX, RSI

B, W, L, Q, SS, SD = Width


class Place(NamedTuple):
    """An operand's position in an instruction."""

    kinds: str  # what may stand there: r(egister), m(emory), i(mmediate), or c for %rcx alone
    is_read: bool
    is_written: bool
    width: Width


class Shape(NamedTuple):
    places: tuple[Place, ...]
    also_reads: tuple[Register, ...]
    also_writes: tuple[Register, ...]


SHAPES: dict[tuple[Opcode, Width, int], Shape] = {}  # the number is that of the operands


def shape_of(op: Op) -> Shape:
    return SHAPES[op.opcode, op.width, len(op.operands)]


def _declare(
    opcodes: str,
    widths: Iterable[Width],
    operands: str,
    reads: tuple[Register, ...] = (),
    writes: tuple[Register, ...] = (),
) -> None:
    """An operand is its kinds, after `=` if it is only written or `+` if it is read and written.

    It has the instruction's width, unless another follows a colon.
    """
    for width in widths:
        places = []
        for operand in operands.split():
            kinds, _, own = operand.lstrip("=+").partition(":")
            places.append(Place(kinds, operand[0] != "=", operand[0] in "=+", Width(own or width)))
        for opcode in opcodes.split():
            SHAPES[Opcode(opcode), width, len(places)] = Shape(tuple(places), reads, writes)


_declare("mov", [L, Q], "rmi =rm")
_declare("mov", [B, W], "ri =m")
_declare("movzb movsb", [L, Q], "rm:b =r")
_declare("movzw movsw", [L, Q], "rm:w =r")
_declare("movzl movsl", [Q], "rm:l =r")
_declare("lea", [L, Q], "m =r")
_declare("push", [Q], "rmi")
_declare("pop", [Q], "=r")
_declare("zero", [L, SD], "=r")
_declare("rep-movs", [B], "", reads=(RDI, RSI, RCX), writes=(RDI, RSI, RCX))

_declare("add sub and or xor", [L, Q], "rmi +rm")
_declare("neg", [L, Q], "+rm")
_declare("shl shr sar", [L, Q], "ci:b +rm")
_declare("imul", [L, Q], "rm +r")
_declare("imul", [L, Q], "i rm =r")
_declare("mul imul", [Q], "rm", reads=(RAX,), writes=(RAX, RDX))
_declare("div idiv", [L, Q], "rm", reads=(RAX, RDX), writes=(RAX, RDX))
_declare("spread-sign", [L, Q], "", reads=(RAX,), writes=(RDX,))

_declare("cmp", [B, W, L, Q], "rmi rm")
_declare("test", [L, Q], "ri rm")
_declare("set", [L], "=r")
_declare("cmov", [L, Q], "rm +r")

_declare("mov", [SS, SD], "rm =rm")
_declare("add sub mul div", [SS, SD], "rm +r")
_declare("neg", [SS, SD], "+r")
_declare("ucomi", [SS, SD], "rm r")
_declare("cvtsi2ss", [L, Q], "rm =r:ss")
_declare("cvtsi2sd", [L, Q], "rm =r:sd")
_declare("cvttss2si", [L, Q], "rm:ss =r")
_declare("cvttsd2si", [L, Q], "rm:sd =r")
_declare("resize", [SS], "rm:sd =r")
_declare("resize", [SD], "rm:ss =r")
_declare("to-xmm", [L], "rm =r:ss")
_declare("to-xmm", [Q], "rm =r:sd")
_declare("from-xmm", [L], "r:ss =rm")
_declare("from-xmm", [Q], "r:sd =rm")
