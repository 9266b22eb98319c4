"""Translate literals and primitives to Core."""

from languages.bitc import expressions as x
from languages.bitc.late_forms import Operation
from languages.bitc.literals import float_bits, float_value
from languages.bitc.monomorphic.representation import QUAD
from languages.bitc.primitives import UNINITIALISED, Primitive
from languages.bitc.types import BOOL, UNIT, Type
from languages.core import build
from languages.core import forms as f
from languages.core import types as core


def literal(e: x.Literal, type_: core.Type) -> f.Expr:
    match e:
        case x.Integer(value) | x.Char(value) if isinstance(type_, core.IntType):
            return f.Int(type_, type_.wrap(value))
        case x.Float() if isinstance(type_, core.FloatType):
            return f.Float(type_, float_value(e.digits, e.type.name))
        case x.Float():
            high, low = divmod(float_bits(e.digits, "quad") or 0, 1 << 64)
            halves = [f.Int(core.U64, low), f.Int(core.U64, high)]
            return f.Construct(QUAD.name, QUAD.variants[0].name, halves)
        case x.Boolean():
            return f.Bool(e.value)
        case x.String():
            return f.String(core.U32, e.text)
    return f.Unit()


def operation(e: Operation, operands: list[f.Expr], result: core.Type) -> f.Expr:
    match e.primitive:
        case Primitive.CONVERT:
            return f.Convert(result, operands[0])
        case Primitive.CHARACTERS | Primitive.TEXT:
            return operands[0]
        case Primitive.WRITE_BYTE | Primitive.READ_BYTE:
            return f.System(f.Service(e.primitive.value), operands)
        case Primitive.BLANK:
            return f.Blank(result)
        case Primitive.BLANK_VECTOR:
            assert isinstance(result, core.VectorType)
            return f.NewVector(result.element, operands[0])
        case Primitive.TRAP_UNINITIALISED:
            return build.never(result, f.Abort(UNINITIALISED))
    return _arithmetic(f.Operator(e.primitive.value), e.at[0], operands)


def _arithmetic(operator: f.Operator, type_: Type, operands: list[f.Expr]) -> f.Expr:
    """Core neither compares units nor orders bools."""
    if type_ is UNIT:
        return f.Seq([f.Do(each) for each in operands], f.Bool(operator is f.Operator.EQ))
    if type_ is BOOL and operator not in (f.Operator.EQ, f.Operator.NE):
        operands = [f.Convert(core.U8, each) for each in operands]
    return f.Primitive(operator, operands)
