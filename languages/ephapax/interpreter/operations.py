"""What the operators and the built-ins compute."""

import math
import operator
from collections.abc import Callable, Sequence

from languages.arithmetic import BAD_CONVERSION, divide, divide_floats, round_to_single, signed
from languages.ephapax import builtins
from languages.ephapax.builtins import SIGNATURES, Builtin
from languages.ephapax.forms import Operator
from languages.ephapax.interpreter.values import Long, Single, Value, show
from languages.ephapax.types import F32, I32, I64, UNIT, IntType, Type
from nanopass import Machine, Stuck, Trap
from nanopass.evaluation import expect


def number(type_: Type, value: float) -> int | float:
    """The value of that type: integers wrap, and floats round."""
    if isinstance(type_, IntType):
        wrapped = signed(int(value), type_.bits)
        return Long(wrapped) if type_ is I64 else wrapped
    return Single(round_to_single(value)) if type_ is F32 else float(value)


def negate(value: Value) -> Value:
    if isinstance(value, float):
        return type(value)(-value)
    return number(I64 if isinstance(value, Long) else I32, -expect(value, int))


def binary(op: Operator, left: Value, right: Value) -> Value:
    if not isinstance(left, int | float) or not isinstance(right, type(left)):
        raise Stuck(f"'{op.value}' has operands of the wrong types")
    if op in _COMPARISONS:
        return _COMPARISONS[op](left, right)
    if isinstance(left, float):
        exact = _ARITHMETIC[op](left, right) if op in _ARITHMETIC else divide_floats(left, right)
        return number(F32, exact) if isinstance(left, Single) else exact
    type_ = I64 if isinstance(left, Long) else I32
    if op in _ARITHMETIC:
        return number(type_, _ARITHMETIC[op](left, right))
    quotient = divide(left, int(right))
    if op is Operator.DIV and quotient > type_.maximum:
        raise Trap("integer overflow in division")
    return number(type_, quotient if op is Operator.DIV else left - quotient * right)


def call_builtin(builtin: Builtin, arguments: Sequence[Value], machine: Machine) -> Value:
    result = SIGNATURES[builtin][1]
    match builtin, arguments:
        case Builtin.LENGTH, [bytes() as text]:
            return len(text)
        case Builtin.EQUAL, [bytes() as first, bytes() as second]:
            return first == second
        case Builtin.CONCAT, [bytes() as first, bytes() as second]:
            if len(first) + len(second) > builtins.MAX_STRING_BYTES:
                raise Trap(builtins.STRING_TOO_LONG)
            return first + second
        case Builtin.SLICE, [bytes() as text, int() as start, int() as end]:
            if not 0 <= start <= end <= len(text):
                raise Trap(builtins.SLICE_OUT_OF_BOUNDS)
            return text[start:end]
        case Builtin.PRINT | Builtin.PRINTLN, [bytes() as text]:
            machine.stdout.write(text + b"\n" if builtin is Builtin.PRINTLN else text)
        case _, [int() | float() as value] if result is UNIT:
            machine.stdout.write(show(value).encode())
        case _, [int() | float() as value]:
            return _convert(value, result)
        case _:
            raise Stuck(f"'{builtin.value}' has the wrong arguments")
    return None


def _convert(value: float, type_: Type) -> Value:
    truncates = isinstance(value, float) and isinstance(type_, IntType)
    if truncates and not (math.isfinite(value) and number(type_, value) == int(value)):
        raise Trap(BAD_CONVERSION)
    return number(type_, value)


_ARITHMETIC: dict[Operator, Callable[[float, float], float]] = {
    Operator.ADD: operator.add,
    Operator.SUB: operator.sub,
    Operator.MUL: operator.mul,
}
_COMPARISONS: dict[Operator, Callable[[float, float], bool]] = {
    Operator.EQ: operator.eq,
    Operator.NE: operator.ne,
    Operator.LT: operator.lt,
    Operator.GT: operator.gt,
    Operator.LE: operator.le,
    Operator.GE: operator.ge,
}
