"""The numeric instructions that we use: their names, their types, and what they are in Low."""

from enum import Enum

from languages.low.forms import Change, Operator, Type
from languages.low.runtime_interface import Signature
from languages.low.type_of import CONVERSIONS, RESULT_TYPES


class Opcode(Enum):
    I32_ADD = "i32.add"
    I32_SUB = "i32.sub"
    I32_MUL = "i32.mul"
    I32_DIV_S = "i32.div_s"
    I32_DIV_U = "i32.div_u"
    I32_REM_S = "i32.rem_s"
    I32_REM_U = "i32.rem_u"
    I32_AND = "i32.and"
    I32_OR = "i32.or"
    I32_XOR = "i32.xor"
    I32_SHL = "i32.shl"
    I32_SHR_S = "i32.shr_s"
    I32_SHR_U = "i32.shr_u"
    I32_EQZ = "i32.eqz"
    I32_EQ = "i32.eq"
    I32_NE = "i32.ne"
    I32_LT_S = "i32.lt_s"
    I32_LT_U = "i32.lt_u"
    I32_LE_S = "i32.le_s"
    I32_LE_U = "i32.le_u"
    I32_GT_S = "i32.gt_s"
    I32_GT_U = "i32.gt_u"
    I32_GE_S = "i32.ge_s"
    I32_GE_U = "i32.ge_u"
    I64_ADD = "i64.add"
    I64_SUB = "i64.sub"
    I64_MUL = "i64.mul"
    I64_DIV_S = "i64.div_s"
    I64_DIV_U = "i64.div_u"
    I64_REM_S = "i64.rem_s"
    I64_REM_U = "i64.rem_u"
    I64_AND = "i64.and"
    I64_OR = "i64.or"
    I64_XOR = "i64.xor"
    I64_SHL = "i64.shl"
    I64_SHR_S = "i64.shr_s"
    I64_SHR_U = "i64.shr_u"
    I64_EQZ = "i64.eqz"
    I64_EQ = "i64.eq"
    I64_NE = "i64.ne"
    I64_LT_S = "i64.lt_s"
    I64_LT_U = "i64.lt_u"
    I64_LE_S = "i64.le_s"
    I64_LE_U = "i64.le_u"
    I64_GT_S = "i64.gt_s"
    I64_GT_U = "i64.gt_u"
    I64_GE_S = "i64.ge_s"
    I64_GE_U = "i64.ge_u"
    F32_ADD = "f32.add"
    F32_SUB = "f32.sub"
    F32_MUL = "f32.mul"
    F32_DIV = "f32.div"
    F32_NEG = "f32.neg"
    F32_EQ = "f32.eq"
    F32_NE = "f32.ne"
    F32_LT = "f32.lt"
    F32_LE = "f32.le"
    F32_GT = "f32.gt"
    F32_GE = "f32.ge"
    F64_ADD = "f64.add"
    F64_SUB = "f64.sub"
    F64_MUL = "f64.mul"
    F64_DIV = "f64.div"
    F64_NEG = "f64.neg"
    F64_EQ = "f64.eq"
    F64_NE = "f64.ne"
    F64_LT = "f64.lt"
    F64_LE = "f64.le"
    F64_GT = "f64.gt"
    F64_GE = "f64.ge"
    I32_WRAP_I64 = "i32.wrap_i64"
    I64_EXTEND_I32_S = "i64.extend_i32_s"
    I64_EXTEND_I32_U = "i64.extend_i32_u"
    I32_EXTEND8_S = "i32.extend8_s"
    I32_EXTEND16_S = "i32.extend16_s"
    F32_CONVERT_I32_S = "f32.convert_i32_s"
    F32_CONVERT_I64_S = "f32.convert_i64_s"
    F64_CONVERT_I32_S = "f64.convert_i32_s"
    F64_CONVERT_I64_S = "f64.convert_i64_s"
    I32_TRUNC_SAT_F32_S = "i32.trunc_sat_f32_s"
    I32_TRUNC_SAT_F64_S = "i32.trunc_sat_f64_s"
    I64_TRUNC_SAT_F32_S = "i64.trunc_sat_f32_s"
    I64_TRUNC_SAT_F64_S = "i64.trunc_sat_f64_s"
    F32_DEMOTE_F64 = "f32.demote_f64"
    F64_PROMOTE_F32 = "f64.promote_f32"
    I32_REINTERPRET_F32 = "i32.reinterpret_f32"
    I64_REINTERPRET_F64 = "i64.reinterpret_f64"
    F32_REINTERPRET_I32 = "f32.reinterpret_i32"
    F64_REINTERPRET_I64 = "f64.reinterpret_i64"


def _binary_opcode(operator: Operator, type_: Type) -> Opcode:
    has_sign = operator.value in ("div", "rem", "shr", "lt", "le", "gt", "ge")
    suffix = "_s" if has_sign and not type_.is_float else ""
    return Opcode(f"{type_.value}.{operator.value.replace('-', '_')}{suffix}")


def _unary_opcode(change: Change, source: Type, result: Type) -> Opcode:
    name = {
        Change.NEG: "neg",
        Change.WRAP: "wrap_i64",
        Change.EXTEND: "extend_i32_s",
        Change.EXTEND_U: "extend_i32_u",
        Change.EXTEND8: "extend8_s",
        Change.EXTEND16: "extend16_s",
        Change.TO_FLOAT: f"convert_{source.value}_s",
        Change.TRUNCATE: f"trunc_sat_{source.value}_s",
        Change.RESIZE: "demote_f64" if result is Type.F32 else "promote_f32",
        Change.BITS: f"reinterpret_{source.value}",
    }[change]
    return Opcode(f"{result.value}.{name}")


BINARY = {(operator, type_): _binary_opcode(operator, type_) for operator, type_ in RESULT_TYPES}
UNARY = {
    (change, source, result): _unary_opcode(change, source, result)
    for change, pairs in CONVERSIONS.items()
    for source, result in pairs
}
IS_ZERO = {Type.I32: Opcode.I32_EQZ, Type.I64: Opcode.I64_EQZ}

SIGNATURES = {
    **{code: Signature((t, t), RESULT_TYPES[op, t]) for (op, t), code in BINARY.items()},
    **{code: Signature((source,), result) for (_, source, result), code in UNARY.items()},
    **{code: Signature((type_,), Type.I32) for type_, code in IS_ZERO.items()},
}
