"""Divide by a constant with shifts, or by multiplying with its reciprocal.

    (div-u i64 n (i64 10))    =>    (high-product t n (i64 0xCCCCCCCCCCCCCCCD))
                                    (shr-u i64 t (i64 3))

A division takes several times as long as a multiplication. The remainder is what the quotient
leaves over. Signed division rounds towards zero and a shift rounds down, so negative dividends
need a correction.
"""

from languages.low import forms as low
from languages.low.arithmetic import unsigned, wrap
from languages.low.forms import Change, Operator, Type
from languages.x86.flow import forms as f
from languages.x86.flow.machine_flow import MACHINE_FLOW
from nanopass import Pass, replace, rule, top_down
from passes.x86.flow.reciprocals import reciprocal, with_shift_of_at_least
from passes.x86.flow.temporaries import Temporaries

I32, I64 = Type.I32, Type.I64
ADD, SUB, MUL, AND = Operator.ADD, Operator.SUB, Operator.MUL, Operator.AND
SHR, SHR_U = Operator.SHR, Operator.SHR_U

_SIGNED, _UNSIGNED = (Operator.DIV, Operator.REM), (Operator.DIV_U, Operator.REM_U)


class DivideByConstants(Pass, source=MACHINE_FLOW):
    @top_down
    def function(self, function: f.Function) -> f.Function:
        self.temporaries = Temporaries(function)
        return self.temporaries.function_with(self.rewrite_all(function.blocks))

    @top_down
    def block(self, block: f.Block) -> f.Block:
        self.body: list[f.Statement] = []  # a division's steps go just before its statement
        for statement in block.body:
            rewritten = self.rewrite(statement)
            self.body.append(rewritten)
        exit = self.rewrite(block.exit)
        return replace(block, body=self.body, exit=exit)

    @rule
    def division(self, e: low.Binary) -> low.Expr:
        if not isinstance(e.right, low.Int) or e.operator not in (*_SIGNED, *_UNSIGNED):
            return e
        type_, is_signed = e.type, e.operator in _SIGNED
        size = abs(e.right.value) if is_signed else unsigned(e.right.value, type_)
        if size < 2:
            return e
        wants_quotient = e.operator in (Operator.DIV, Operator.DIV_U)
        if size.bit_count() == 1 and not is_signed:
            by_shifting = _apply(SHR_U, type_, e.left, size.bit_length() - 1)
            return by_shifting if wants_quotient else _apply(AND, type_, e.left, size - 1)
        n = self.named(e.left, type_)
        quotient = (self.signed if is_signed else self.unsigned)(n, size, type_)
        if not wants_quotient:
            return _apply(SUB, type_, n, _apply(MUL, type_, quotient, size))
        is_negated = is_signed and e.right.value < 0
        return _apply(SUB, type_, low.Int(type_, 0), quotient) if is_negated else quotient

    def signed(self, n: low.Expr, divisor: int, type_: Type) -> low.Expr:
        bits = 8 * type_.size
        sign = _apply(SHR, type_, n, bits - 1)  # -1 or 0
        if divisor.bit_count() == 1:
            places = divisor.bit_length() - 1
            bias = _apply(SHR_U, type_, sign if places > 1 else n, bits - places)
            return _apply(SHR, type_, _apply(ADD, type_, bias, n), places)
        if type_ is I32:
            multiplier, shift = reciprocal(divisor, 31)
            product = _apply(MUL, I64, low.Unary(Change.EXTEND, I64, n), multiplier)
            return _apply(
                SUB, I32, low.Unary(Change.WRAP, I32, _apply(SHR, I64, product, shift)), sign
            )
        multiplier, shift = with_shift_of_at_least(64, divisor, 63)
        high = self.high_product(n, multiplier, signed=True)
        if multiplier >= 1 << 63:  # it was taken as negative, 2^64 too low
            high = _apply(ADD, I64, high, n)
        return _apply(SUB, I64, _apply(SHR, I64, high, shift - 64), sign)

    def unsigned(self, n: low.Expr, divisor: int, type_: Type) -> low.Expr:
        multiplier, shift = with_shift_of_at_least(64, divisor, 8 * type_.size)
        if type_ is I32:
            high = self.high_product(low.Unary(Change.EXTEND_U, I64, n), multiplier, signed=False)
            return low.Unary(Change.WRAP, I32, _apply(SHR_U, I64, high, shift - 64))
        high = self.high_product(n, multiplier, signed=False)
        if multiplier >= 1 << 64:  # its top bit was lost, so add n, halving to avoid overflow
            half_difference = _apply(SHR_U, I64, _apply(SUB, I64, n, high), 1)
            high, shift = _apply(ADD, I64, half_difference, high), shift - 1
        return _apply(SHR_U, I64, high, shift - 64)

    def high_product(self, n: low.Expr, multiplier: int, signed: bool) -> low.Expr:
        high = self.temporaries.new(I64)
        self.body.append(f.HighProduct(high.name, n, low.Int(I64, wrap(multiplier, I64)), signed))
        return high

    def named(self, value: low.Expr, type_: Type) -> low.Expr:
        return self.temporaries.named(value, type_, self.body)


def _apply(operator: Operator, type_: Type, left: low.Expr, right: low.Expr | int) -> low.Expr:
    if isinstance(right, int):
        if right == 0 and operator in (SHR, SHR_U):
            return left
        right = low.Int(type_, wrap(right, type_))
    return low.Binary(operator, type_, left, right)
