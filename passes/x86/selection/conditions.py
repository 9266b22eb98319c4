"""Compile a test into a comparison, which leaves its answer in the flags."""

from abc import ABC

from languages.low import forms as low
from languages.low.forms import Access, Operator
from languages.x86 import forms as x86
from languages.x86.mnemonics import FLOAT_WIDTHS, OPPOSITE, Condition, Opcode, Width
from nanopass import located
from passes.x86.selection.builder import WIDTHS
from passes.x86.selection.operands import Operands, immediate

_CONDITIONS = {
    Operator.EQ: Condition.E, Operator.NE: Condition.NE,
    Operator.LT: Condition.L, Operator.LE: Condition.LE,
    Operator.GT: Condition.G, Operator.GE: Condition.GE,
    Operator.LT_U: Condition.B, Operator.LE_U: Condition.BE,
    Operator.GT_U: Condition.A, Operator.GE_U: Condition.AE,
}  # fmt: skip
_MIRRORED = {
    Condition.L: Condition.G, Condition.G: Condition.L,
    Condition.LE: Condition.GE, Condition.GE: Condition.LE,
    Condition.B: Condition.A, Condition.A: Condition.B,
    Condition.BE: Condition.AE, Condition.AE: Condition.BE,
}  # fmt: skip
_NARROW = {Access.U8: Width.B, Access.I8: Width.B, Access.U16: Width.W, Access.I16: Width.W}


class Conditions(Operands, ABC):
    @located
    def condition(self, test: low.Expr) -> Condition:
        """Set the flags, and return the condition that holds if `test` is not 0."""
        if not (isinstance(test, low.Binary) and test.operator.compares):
            return self.is_nonzero(test)
        width, when = WIDTHS[test.type], _CONDITIONS[test.operator]
        if width in FLOAT_WIDTHS:
            return self.compare_floats(test, width, when)
        left, right = test.left, test.right
        if immediate(left):
            left, right, when = right, left, _MIRRORED.get(when, when)
        if isinstance(right, low.Int) and right.value == 0 and when in (Condition.E, Condition.NE):
            nonzero = self.condition(left)
            return nonzero if when is Condition.NE else OPPOSITE[nonzero]
        subject = self.register_or_memory(left)
        in_memory = isinstance(subject, x86.Memory)
        other = self.register_or_immediate(right) if in_memory else self.operand(right)
        self.emit(Opcode.CMP, width, other, subject)
        return when

    def is_nonzero(self, e: low.Expr) -> Condition:
        match e:
            case low.Binary(Operator.XOR, _, low.Binary(inner), low.Int(_, 1)) if inner.compares:
                return OPPOSITE[self.condition(e.left)]
            case low.Binary(Operator.AND):
                subject = self.register_or_memory(e.left)
                self.emit(Opcode.TEST, WIDTHS[e.type], self.register_or_immediate(e.right), subject)
            case low.Load():
                width = _NARROW.get(e.access) or self.width_of(e)
                self.emit(Opcode.CMP, width, x86.Immediate(0), self.memory(e.address, e.offset))
            case _:
                self.emit(Opcode.CMP, self.width_of(e), x86.Immediate(0), self.in_register(e))
        return Condition.NE

    def compare_floats(self, test: low.Binary, width: Width, when: Condition) -> Condition:
        """A NaN looks both below and equal, so only `above` can be tested directly."""
        left, right = test.left, test.right
        if when in (Condition.L, Condition.LE):
            left, right = right, left
        subject = self.in_register(left)
        self.emit(Opcode.UCOMI, width, self.register_or_memory(right), subject)
        if when not in (Condition.E, Condition.NE):
            return Condition.A if when in (Condition.L, Condition.G) else Condition.AE
        equal, ordered = self.temporary(), self.temporary()
        self.emit(Opcode.SET, Width.L, equal, when=Condition.E)
        self.emit(Opcode.SET, Width.L, ordered, when=Condition.NP)
        self.emit(Opcode.TEST, Width.L, equal, ordered)
        return OPPOSITE[when]
