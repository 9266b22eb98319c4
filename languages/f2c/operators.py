"""The primitive operators and their signatures."""

from enum import Enum

from languages.f2c.types import INT, LIST, Type

INT_BITS = 64
MAX_INT = 2 ** (INT_BITS - 1) - 1
HEAD_OF_NIL = "head of an empty list"
TAIL_OF_NIL = "tail of an empty list"


class Operator(Enum):
    ADD, SUBTRACT, MULTIPLY, DIVIDE, REMAINDER, NEGATE = "+", "-", "*", "/", "%", "unary-"
    EQUAL, UNEQUAL, LESS, AT_MOST, GREATER, AT_LEAST = "==", "!=", "<", "<=", ">", ">="
    INC, DEC, ISZERO = "inc", "dec", "iszero"
    CONS, HEAD, TAIL, LENGTH, ISNIL = "cons", "head", "tail", "length", "isnil"


NAMED_OPERATORS = {each.value: each for each in Operator if each.value.isalpha()}

# The types of each operator's operands, and of its result.
SIGNATURES: dict[Operator, tuple[list[Type], Type]] = {
    **{operator: ([INT, INT], INT) for operator in Operator},
    Operator.NEGATE: ([INT], INT),
    Operator.INC: ([INT], INT),
    Operator.DEC: ([INT], INT),
    Operator.ISZERO: ([INT], INT),
    Operator.CONS: ([INT, LIST], LIST),
    Operator.HEAD: ([LIST], INT),
    Operator.TAIL: ([LIST], LIST),
    Operator.LENGTH: ([LIST], INT),
    Operator.ISNIL: ([LIST], INT),
}
