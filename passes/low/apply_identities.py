"""Compute what is constant, and use the laws of integer arithmetic to make the rest cheaper.

    (mul i32 (add i32 i (i32 1)) (i32 8))          =>    (add i32 (shl i32 i (i32 3)) (i32 8))
    (load i64 (add i32 p (i32 8)) 4)               =>    (load i64 p 12)
    (store u8 p 0 (and i32 x (i32 255)))           =>    (store u8 p 0 x)

Laying out data makes arithmetic that Core's optimiser never saw: addresses, masks and extensions.
An expression has no effects, so any part of it may be dropped. Floats obey few laws, and are left.
"""

from collections.abc import Sequence

from languages.low import arithmetic
from languages.low import forms as f
from languages.low.forms import Change, Type
from languages.low.low import LOW
from nanopass import Pass, replace, rule
from passes.low.identities import simplest
from passes.low.narrowing import EXTENDED_FROM, low_bits, signed_width
from passes.low.offsets import with_folded_offset


class ApplyIdentities(Pass, source=LOW):
    @rule
    def binary(self, e: f.Binary) -> f.Expr:
        return e if e.type.is_float else simplest(e)

    @rule
    def unary(self, e: f.Unary) -> f.Expr:
        operand = e.operand
        if isinstance(operand, f.Int) and e.change is not Change.BITS:
            value = arithmetic.unary(e.change, e.type)(operand.value)
            return f.Float(e.type, value) if e.type.is_float else f.Int(e.type, value)
        if width := EXTENDED_FROM.get(e.change):
            is_needless = signed_width(operand) <= width
            return operand if is_needless else replace(e, operand=low_bits(operand, width))
        match e.change, operand:
            case Change.WRAP, f.Unary(Change.EXTEND | Change.EXTEND_U, _, narrow):
                return narrow
            case Change.WRAP, f.Load(_, address, offset):
                return f.Load(f.Access.I32, address, offset)
            case Change.BITS, f.Load(access, address, offset) if access.size == e.type.size:
                return f.Load(e.type.access, address, offset)
        return e

    @rule
    def load(self, e: f.Load) -> f.Expr:
        return with_folded_offset(e)

    @rule
    def store(self, s: f.Store) -> f.Stmt:
        s = with_folded_offset(s)
        if s.access.size >= Type.I32.size:
            return s
        return replace(s, value=low_bits(s.value, 8 * s.access.size))

    @rule
    def conditional(self, s: f.If) -> f.Stmt | Sequence[f.Stmt]:
        if isinstance(s.test, f.Int):
            return s.then if s.test.value else s.otherwise
        return s

    @rule
    def switch(self, s: f.Switch) -> f.Stmt | Sequence[f.Stmt]:
        if not isinstance(s.subject, f.Int):
            return s
        key = s.subject.value
        return next((case for case in s.cases if key in case.keys), s.cases[-1]).body
