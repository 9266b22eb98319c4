"""The part of `select-instructions` that deals with expressions."""

from collections.abc import Mapping, Sequence

from languages.low import forms as f
from languages.low.type_of import type_of
from languages.wasm import forms as w
from languages.wasm.opcodes import BINARY, IS_ZERO, UNARY
from nanopass import located


class ExpressionSelector:
    def __init__(self, variables: Mapping[str, f.Type]) -> None:
        self.variables = variables

    def values(self, expressions: Sequence[f.Expr]) -> list[w.Instruction]:
        return [self.value(e) for e in expressions]

    def test(self, e: f.Expr) -> w.Instruction:
        """A branch compares with 0 by itself."""
        match e:
            case f.Binary(f.Operator.NE, f.Type.I32, subject, f.Int(value=0)):
                return self.value(subject)
        return self.value(e)

    @located
    def value(self, e: f.Expr) -> w.Instruction:
        match e:
            case f.Var():
                return w.LocalGet(e.name)
            case f.Int():
                return w.Const(e.type, e.value)
            case f.Binary():
                left, right = self.value(e.left), e.right
                if isinstance(right, f.Int) and right.value == 0 and e.operator is f.Operator.EQ:
                    return w.Numeric(IS_ZERO[e.type], [left])
                return w.Numeric(BINARY[e.operator, e.type], [left, self.value(right)])
            case f.Load():
                return w.Load(e.access, e.offset, [self.value(e.address)])
            case f.Unary():
                source = type_of(e.operand, self.variables, f.Type.I32)
                return w.Numeric(UNARY[e.change, source, e.type], [self.value(e.operand)])
            case f.Float():
                return w.FloatConst(e.type, e.value)
            case f.StaticAddress():
                return w.DataAddress(e.name)
            case f.SlotAddress():
                return w.SlotAddress(e.name)
        assert isinstance(e, f.CodeAddress)
        return w.FunctionAddress(e.function)
