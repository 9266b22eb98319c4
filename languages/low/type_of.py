"""The types that Low's operators take and give, and so that of an expression that is well typed."""

from collections.abc import Mapping

from languages.low import forms as f
from languages.low.forms import Change, Operator, Type

I32, I64, F32, F64 = Type.I32, Type.I64, Type.F32, Type.F64

_ON_FLOATS = (Operator.ADD, Operator.SUB, Operator.MUL, Operator.DIV, Operator.EQ, Operator.NE,
              Operator.LT, Operator.LE, Operator.GT, Operator.GE)  # fmt: skip
# For each operator and the type of its operands, that of its result.
RESULT_TYPES = {
    (operator, type_): I32 if operator.compares else type_
    for operator in Operator
    for type_ in Type
    if operator in _ON_FLOATS or not type_.is_float
}
# For each change, the types that it goes from and to.
CONVERSIONS = {
    Change.NEG: [(F32, F32), (F64, F64)],
    Change.WRAP: [(I64, I32)],
    Change.EXTEND: [(I32, I64)],
    Change.EXTEND_U: [(I32, I64)],
    Change.EXTEND8: [(I32, I32)],
    Change.EXTEND16: [(I32, I32)],
    Change.TO_FLOAT: [(I32, F32), (I32, F64), (I64, F32), (I64, F64)],
    Change.TRUNCATE: [(F32, I32), (F32, I64), (F64, I32), (F64, I64)],
    Change.RESIZE: [(F32, F64), (F64, F32)],
    Change.BITS: [(F32, I32), (I32, F32), (F64, I64), (I64, F64)],
}


def variable_types(function: f.Function) -> dict[str, Type]:
    return {each.name: each.type for each in (*function.params, *function.locals)}


def type_of(e: f.Expr, variables: Mapping[str, Type], word: Type) -> Type:
    match e:
        case f.Var():
            return variables[e.name]
        case f.Binary():
            return RESULT_TYPES[e.operator, e.type]
        case f.Int() | f.Float() | f.Unary():
            return e.type
        case f.Load():
            return e.access.type
    return word
