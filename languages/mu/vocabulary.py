"""The words that Mu gives a meaning to, with the way in which each statement is written."""

from languages.mu.forms import Operator
from languages.mu.types import BASIC_TYPES, POINTER_TYPES

OPERATORS = {operator.value: operator for operator in Operator} | {
    "subtract": Operator.SUB,
    "multiply": Operator.MUL,
}

OPERATIONS = {word: f"'x <- {word} y' or 'x <- {word} x, y'" for word in OPERATORS} | {
    "not": "'x <- not'",
    "idiv": "'quotient/EAX, remainder/EDX <- idiv divisor'",
    "copy": "'x <- copy y'",
    "compare": "'compare x, y'",
    "get": "'p/EAX <- get record, %field'",
    "index": "'k/EAX <- index i, %size(T)'",
    "advance": "'p/EAX <- advance array, offset'",
    "length": "'n/EAX <- length array'",
    "deref": "'p/EAX <- deref ref'",
    "wrap": "'choice <- wrap %variant, y'",
    "unwrap": "'x <- unwrap choice, %variant'",
    "return": "'return', alone or with the function's outputs",
}

BUILT_INS = {
    "alloc": "'ref <- alloc' or 'ref <- alloc count'",
    "free": "'free ref'",
    "read": "'n/EAX <- read fd, buffer, count', with or without its output",
    "write": "'n/EAX <- write fd, buffer, count', with or without its output",
    "print": "'print y', for a number or a string",
    "exit": "'exit status'",
}

JUMP_WORDS = ("break", "break-if", "loop", "loop-if")
RESERVED_FUNCTION_NAMES = frozenset([*OPERATIONS, *BUILT_INS, *JUMP_WORDS, "call"])
RESERVED_TYPE_NAMES = frozenset([*BASIC_TYPES, *POINTER_TYPES, "array", "size"])
