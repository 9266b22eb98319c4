"""How F2C's values and operators look in Core. Lists are defined in `lists.core`."""

from collections.abc import Sequence

from languages.core import forms as c
from languages.core import types as core_types
from languages.core.build import STDOUT, primitive, write_text
from languages.core.types import I32, I64, DataType
from languages.f2c.operators import Operator
from languages.f2c.types import INT, LIST, FunctionType, Type

_ARITHMETIC = {
    Operator.ADD: c.Operator.ADD,
    Operator.SUBTRACT: c.Operator.SUB,
    Operator.MULTIPLY: c.Operator.MUL,
    Operator.DIVIDE: c.Operator.DIV,
    Operator.REMAINDER: c.Operator.REM,
    Operator.NEGATE: c.Operator.NEG,
}
_COMPARISONS = {
    Operator.EQUAL: c.Operator.EQ,
    Operator.UNEQUAL: c.Operator.NE,
    Operator.LESS: c.Operator.LT,
    Operator.AT_MOST: c.Operator.LE,
    Operator.GREATER: c.Operator.GT,
    Operator.AT_LEAST: c.Operator.GE,
}


class CoreTypes:
    def __init__(self) -> None:
        self._known: dict[Type, core_types.Type] = {INT: I64, LIST: DataType("list")}

    def of(self, type_: Type) -> core_types.Type:
        if type_ not in self._known:
            assert isinstance(type_, FunctionType)
            params = [self.of(param) for param in type_.params]
            self._known[type_] = core_types.FunctionType(params, self.of(type_.result))
        return self._known[type_]


def nil() -> c.Expr:
    return c.Construct("list", "nil", [])


def operation(operator: Operator, operands: Sequence[c.Expr]) -> c.Expr:
    match operator:
        case Operator.INC:
            return primitive(c.Operator.ADD, *operands, c.Int(I64, 1))
        case Operator.DEC:
            return primitive(c.Operator.SUB, *operands, c.Int(I64, 1))
        case Operator.ISZERO:
            return c.Convert(I64, primitive(c.Operator.EQ, *operands, c.Int(I64, 0)))
        case Operator.ISNIL:
            return c.Convert(I64, c.Call("%isnil", operands))
        case Operator.CONS:
            return c.Construct("list", "cons", [c.New(c.Construct("cell", "cell", operands))])
        case Operator.HEAD | Operator.TAIL | Operator.LENGTH:
            return c.Call(f"%{operator.value}", operands)
    if operator in _COMPARISONS:
        return c.Convert(I64, c.Primitive(_COMPARISONS[operator], operands))
    return c.Primitive(_ARITHMETIC[operator], operands)


def is_true(number: c.Expr) -> c.Expr:
    """An int as a bool. One that was just made from a bool is not made at all."""
    if isinstance(number, c.Convert):
        return number.value
    return primitive(c.Operator.NE, number, c.Int(I64, 0))


def observation(value: c.Expr, type_: Type, was_abstraction: bool) -> list[c.Stmt]:
    """Print the program's result."""
    if type_ is INT:
        return [c.Do(c.System(c.Service.WRITE_INT, [c.Int(I32, STDOUT), value])), write_text("\n")]
    if type_ is LIST:
        return [c.Do(c.Call("%write-list", [value])), write_text("\n")]
    return [write_text("abs\n" if was_abstraction else "fun\n")]
