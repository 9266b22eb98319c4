"""The built-in functions and their types."""

from enum import Enum

from languages.ephapax.types import BOOL, F32, F64, I32, I64, UNIT, BorrowType, StringType, Type


class Builtin(Enum):
    LENGTH = "String.len"
    CONCAT = "String.concat"
    EQUAL = "String.eq"
    SLICE = "String.slice"
    PRINT = "print"
    PRINTLN = "println"
    PRINT_I32 = "print_i32"
    PRINT_I64 = "print_i64"
    PRINT_F32 = "print_f32"
    PRINT_F64 = "print_f64"
    PRINT_BOOL = "print_bool"
    I32_TO_I64 = "i32_to_i64"
    I64_TO_I32 = "i64_to_i32"
    I32_TO_F64 = "i32_to_f64"
    I64_TO_F64 = "i64_to_f64"
    F32_TO_F64 = "f32_to_f64"
    F64_TO_F32 = "f64_to_f32"
    F64_TO_I32 = "f64_to_i32"
    F64_TO_I64 = "f64_to_i64"


BUILTIN_NAMED = {builtin.value: builtin for builtin in Builtin}

_STRING = StringType("r")  # each call chooses its own r
_VIEW = BorrowType(_STRING)

# Parameters and result. `print` and `println` take a borrowed string as well as an owned one.
SIGNATURES: dict[Builtin, tuple[list[Type], Type]] = {
    Builtin.LENGTH: ([_VIEW], I32),
    Builtin.CONCAT: ([_STRING, _STRING], _STRING),
    Builtin.EQUAL: ([_VIEW, _VIEW], BOOL),
    Builtin.SLICE: ([_VIEW, I32, I32], _STRING),
    Builtin.PRINT: ([_STRING], UNIT),
    Builtin.PRINTLN: ([_STRING], UNIT),
    Builtin.PRINT_I32: ([I32], UNIT),
    Builtin.PRINT_I64: ([I64], UNIT),
    Builtin.PRINT_F32: ([F32], UNIT),
    Builtin.PRINT_F64: ([F64], UNIT),
    Builtin.PRINT_BOOL: ([BOOL], UNIT),
    Builtin.I32_TO_I64: ([I32], I64),
    Builtin.I64_TO_I32: ([I64], I32),
    Builtin.I32_TO_F64: ([I32], F64),
    Builtin.I64_TO_F64: ([I64], F64),
    Builtin.F32_TO_F64: ([F32], F64),
    Builtin.F64_TO_F32: ([F64], F32),
    Builtin.F64_TO_I32: ([F64], I32),
    Builtin.F64_TO_I64: ([F64], I64),
}

MAX_STRING_BYTES = I32.maximum  # so that `String.len` can always answer
STRING_TOO_LONG = "the string is too long"
SLICE_OUT_OF_BOUNDS = "the slice is out of bounds"
