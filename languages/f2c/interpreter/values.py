"""Run-time values, the paper's δ, and its `observe`."""

import operator
from collections.abc import Callable
from dataclasses import dataclass

from languages.arithmetic import divide, remainder, signed
from languages.f2c.forms import Abstraction, Function
from languages.f2c.operators import HEAD_OF_NIL, INT_BITS, TAIL_OF_NIL, Operator
from nanopass import Stuck, Trap


@dataclass(slots=True, eq=False)
class Cell:
    head: int
    tail: "Cell | None"
    length: int


@dataclass(slots=True, eq=False)
class Closure:
    code: Abstraction
    environment: "Environment"  # where the paper would substitute into the code


Value = int | Cell | None | Closure  # None is `nil`


@dataclass(slots=True, eq=False)
class Slot:
    """One place on the stack. An environment that holds it holds an address, not a value."""

    value: Value
    is_popped: bool = False


Environment = dict[str, Value | Slot]


_UNARY: dict[Operator, Callable[[int], int]] = {
    Operator.NEGATE: operator.neg,
    Operator.INC: lambda n: n + 1,
    Operator.DEC: lambda n: n - 1,
    Operator.ISZERO: operator.not_,
}
_BINARY: dict[Operator, Callable[[int, int], int]] = {
    Operator.ADD: operator.add,
    Operator.SUBTRACT: operator.sub,
    Operator.MULTIPLY: operator.mul,
    Operator.DIVIDE: divide,
    Operator.REMAINDER: remainder,
    Operator.EQUAL: operator.eq,
    Operator.UNEQUAL: operator.ne,
    Operator.LESS: operator.lt,
    Operator.AT_MOST: operator.le,
    Operator.GREATER: operator.gt,
    Operator.AT_LEAST: operator.ge,
}


def operate(op: Operator, operands: list[Value]) -> Value:
    match op, operands:
        case _, [int(left), int(right)] if op in _BINARY:
            return signed(_BINARY[op](left, right), INT_BITS)
        case _, [int(number)] if op in _UNARY:
            return signed(_UNARY[op](number), INT_BITS)
        case Operator.CONS, [int(head), Cell() | None as tail]:
            return Cell(head, tail, tail.length + 1 if tail else 1)
        case Operator.ISNIL, [Cell() | None as cell]:
            return int(cell is None)
        case Operator.LENGTH, [Cell() | None as cell]:
            return cell.length if cell else 0
        case Operator.HEAD | Operator.TAIL, [Cell() as cell]:
            return cell.head if op is Operator.HEAD else cell.tail
        case Operator.HEAD | Operator.TAIL, [None]:
            raise Trap(HEAD_OF_NIL if op is Operator.HEAD else TAIL_OF_NIL)
    raise Stuck(f"'{op.value}' is given the wrong operands")


def observe(value: Value) -> str:
    if isinstance(value, int):
        return str(value)
    if isinstance(value, Closure):
        return "fun" if isinstance(value.code, Function) else "abs"
    items = []
    while value:
        items.append(str(value.head))
        value = value.tail
    return f"[{', '.join(items)}]"
