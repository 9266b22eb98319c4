"""Work out an operator or a conversion whose operands are constants, or make it simpler."""

from collections.abc import Callable
from contextlib import suppress

from languages.core import arithmetic
from languages.core import forms as f
from languages.core.forms import Operator
from languages.core.types import BOOL, FloatType, IntType, Type
from nanopass import Trap

CONSTANTS = (f.Int, f.Float, f.Bool)
OPPOSITE = {
    Operator.EQ: Operator.NE,
    Operator.NE: Operator.EQ,
    Operator.LT: Operator.GE,
    Operator.GE: Operator.LT,
    Operator.GT: Operator.LE,
    Operator.LE: Operator.GT,
}
_COMMUTATIVE = (Operator.ADD, Operator.MUL, Operator.AND, Operator.OR, Operator.XOR)
_COMMUTATIVE_TESTS = (Operator.EQ, Operator.NE)
_KEEP_WITH_ZERO = (
    Operator.ADD,
    Operator.SUB,
    Operator.OR,
    Operator.XOR,
    Operator.SHL,
    Operator.SHR,
)

Definition = Callable[[f.Expr], f.Expr]
TypeOf = Callable[[f.Expr], Type]


def constant(type_: Type, value: arithmetic.Number) -> f.Expr:
    if isinstance(type_, IntType):
        return f.Int(type_, type_.wrap(int(value)))
    return f.Float(type_, value) if isinstance(type_, FloatType) else f.Bool(bool(value))


def conversion(e: f.Convert, type_of: TypeOf) -> f.Expr:
    if type_of(e.value) is e.type:
        return e.value
    if isinstance(e.value, CONSTANTS):
        with suppress(Trap):  # it is left to trap at run time
            return constant(e.type, arithmetic.convert(e.type, e.value.value))
    return e


def primitive(e: f.Primitive, type_of: TypeOf, definition: Definition) -> f.Expr:
    left, right = e.operands[0], e.operands[-1]
    type_ = type_of(left)
    if isinstance(left, CONSTANTS) and isinstance(right, CONSTANTS):
        try:
            value = arithmetic.compute(e.operator, type_, left.value, right.value)
        except Trap:
            return e
        return constant(type_of(e), value) if value == value else e  # a NaN's bits vary by machine
    if isinstance(type_, FloatType):
        return e
    if e.operator is Operator.NOT:
        return _negation(left, type_of, definition) or e
    if isinstance(left, CONSTANTS) and e.operator in (*_COMMUTATIVE, *_COMMUTATIVE_TESTS):
        return primitive(f.Primitive(e.operator, [right, left]), type_of, definition)
    if isinstance(right, f.Int | f.Bool):
        return _with_constant(e, int(right.value), type_of, definition)
    return e


def _negation(operand: f.Expr, type_of: TypeOf, definition: Definition) -> f.Expr | None:
    """A way to say `not operand` without the `not`."""
    match definition(operand):
        case f.Primitive(Operator.NOT, [inner]):
            return inner
        case f.Primitive(operator, [left, right]) if operator in OPPOSITE:
            if not isinstance(type_of(left), FloatType):  # a NaN fails a test and its opposite
                return f.Primitive(OPPOSITE[operator], [left, right])
    return None


def _with_constant(e: f.Primitive, number: int, type_of: TypeOf, definition: Definition) -> f.Expr:
    operator, left = e.operator, e.operands[0]
    type_, made_by = type_of(left), definition(left)
    if number == 0 and operator in _KEEP_WITH_ZERO:
        return left
    if number == 0 and operator in (Operator.MUL, Operator.AND):
        return constant(type_, 0)
    if number == 1 and operator in (Operator.MUL, Operator.DIV):
        return left
    if operator in _COMMUTATIVE_TESTS and number in (0, 1):
        flag = made_by.value if isinstance(made_by, f.Convert) else left
        if type_of(flag) is BOOL:
            if bool(number) == (operator is Operator.EQ):
                return flag
            return _negation(flag, type_of, definition) or f.Primitive(Operator.NOT, [flag])
    if (second := _addend(e)) and (first := _addend(made_by)):
        return f.Primitive(Operator.ADD, [first[0], constant(type_, first[1] + second[1])])
    return e


def _addend(e: f.Expr) -> tuple[f.Expr, int] | None:
    """The x and n of x + n."""
    match e:
        case f.Primitive(Operator.ADD | Operator.SUB as operator, [x, f.Int(_, n)]):
            return x, n if operator is Operator.ADD else -n
    return None
