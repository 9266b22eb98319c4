"""Core's arithmetic and conversions in Low's, which knows two widths of integer and no signs."""

from collections.abc import Sequence

from languages.core import forms as f
from languages.core.types import BOOL, U32, U64, FloatType, IntType, Type
from languages.low import forms as low
from languages.low.forms import Change, Operator
from passes.layout.bits import I32, I64, resize, with_constant
from passes.layout.builder import Builder
from passes.layout.representation import is_signed, zero

_UNSIGNED_DIFFERS = {"div", "rem", "shr", "lt", "le", "gt", "ge"}
_MAY_OVERFLOW = {"add", "sub", "mul", "neg", "not", "shl", "div"}


def primitive(
    builder: Builder, operator: f.Operator, types: Sequence[Type], values: Sequence[low.Expr]
) -> low.Expr:
    type_, word = types[0], operator.value
    machine, *others = [builder.representation.access(each).type for each in types]
    result: low.Expr
    if operator is f.Operator.FLOAT_BITS:
        return low.Unary(Change.BITS, I64, values[0])
    if operator is f.Operator.NEG and machine.is_float:
        return low.Unary(Change.NEG, machine, values[0])
    if operator is f.Operator.NOT and type_ is BOOL:
        return with_constant(Operator.EQ, machine, values[0], 0)
    if operator is f.Operator.NOT:
        result = with_constant(Operator.XOR, machine, values[0], -1)
    elif operator is f.Operator.NEG:
        result = low.Binary(Operator.SUB, machine, zero(machine), values[0])
    else:
        is_unsigned = word in _UNSIGNED_DIFFERS and not (machine.is_float or is_signed(type_))
        right = resize(values[1], others[0], machine)  # only a shift's count can differ
        result = low.Binary(
            Operator(f"{word}-u" if is_unsigned else word), machine, values[0], right
        )
    return _normalised(result, type_) if word in _MAY_OVERFLOW else result


def _normalised(value: low.Expr, type_: Type) -> low.Expr:
    """Extend the low bits of a narrow integer through its register again."""
    if not isinstance(type_, IntType) or type_.bits >= 32:
        return value
    if type_.signed:
        return low.Unary(Change.EXTEND8 if type_.bits == 8 else Change.EXTEND16, I32, value)
    return with_constant(Operator.AND, I32, value, type_.maximum)


def convert(builder: Builder, value: low.Expr, source: Type, target: Type) -> low.Expr:
    old, new = (builder.representation.access(each).type for each in (source, target))
    if source is target:
        return value
    if isinstance(source, FloatType) and isinstance(target, FloatType):
        return low.Unary(Change.RESIZE, new, value)
    if isinstance(source, FloatType):
        if target is U64:
            return _float_to_u64(builder, value, old)
        wide = I64 if target is U32 else new
        return resize(low.Unary(Change.TRUNCATE, wide, value), wide, new)
    if isinstance(target, FloatType):
        if source is U64:
            return _u64_to_float(builder, value, new)
        return low.Unary(Change.TO_FLOAT, new, resize(value, I32, I64) if source is U32 else value)
    return _normalised(resize(value, old, new, is_signed(source)), target)


def _float_to_u64(builder: Builder, value: low.Expr, type_: low.Type) -> low.Expr:
    """Machines convert to signed integers only, so the top bit is dealt with apart."""
    top = low.Float(type_, 2.0**63)
    rest = low.Unary(Change.TRUNCATE, I64, low.Binary(Operator.SUB, type_, value, top))
    large = with_constant(Operator.XOR, I64, rest, 1 << 63)
    is_large = low.Binary(Operator.GE, type_, value, top)
    return _choose(builder, I64, is_large, large, low.Unary(Change.TRUNCATE, I64, value))


def _u64_to_float(builder: Builder, value: low.Expr, type_: low.Type) -> low.Expr:
    """A large number is halved and doubled again. Its last bit is kept, so that it rounds alike."""
    last_bit = with_constant(Operator.AND, I64, value, 1)
    half = low.Binary(Operator.OR, I64, with_constant(Operator.SHR_U, I64, value, 1), last_bit)
    rounded = low.Unary(Change.TO_FLOAT, type_, half)
    large = low.Binary(Operator.MUL, type_, rounded, low.Float(type_, 2.0))
    is_large = with_constant(Operator.LT, I64, value, 0)
    return _choose(builder, type_, is_large, large, low.Unary(Change.TO_FLOAT, type_, value))


def _choose(
    builder: Builder, type_: low.Type, test: low.Expr, then: low.Expr, otherwise: low.Expr
) -> low.Expr:
    result = builder.temporary(type_)
    builder.emit(low.If(test, [low.Set(result.name, then)], [low.Set(result.name, otherwise)]))
    return result
