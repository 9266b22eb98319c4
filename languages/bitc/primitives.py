"""The few operations that the library is written over. It spells `ADD` as `__add`."""

from enum import Enum
from functools import cache
from typing import NamedTuple

from languages.bitc.types import (
    BOOL,
    CHAR,
    INT32,
    INTEGERS,
    STRING,
    UNIT,
    WORD,
    FunctionType,
    Type,
    TypeVariable,
    named,
)

BAD_INDEX = "IndexBoundsError"  # the exception of the prelude that a bad index throws
PROGRAM_NAME = "program"  # the one string in `argv`
UNINITIALISED = "a letrec variable was used before its initialiser ended"


class Primitive(Enum):
    ADD, SUB, MUL, DIV, REM, NEG = "add", "sub", "mul", "div", "rem", "neg"
    AND, OR, XOR, NOT, SHL, SHR = "and", "or", "xor", "not", "shl", "shr"
    EQ, NE, LT, LE, GT, GE = "eq", "ne", "lt", "le", "gt", "ge"
    CONVERT = "convert"
    CHARACTERS = "characters"  # a string as a vector; they share their storage
    TEXT = "text"  # and back
    WRITE_BYTE = "write-byte"  # to stream 1 or 2
    READ_BYTE = "read-byte"  # -1 at the end of the input
    BLANK = "blank"  # a value that must be overwritten before it is used
    BLANK_VECTOR = "blank-vector"
    TRAP_UNINITIALISED = "trap-uninitialised"


class Signature(NamedTuple):
    type: FunctionType
    domain: tuple[str, ...] | None = None  # what its variables may be, if not any type


@cache
def signature_of(primitive: Primitive) -> Signature:
    a, b = TypeVariable("'a"), TypeVariable("'b")
    numbers = (*INTEGERS, "float", "double")
    characters = named("vector", CHAR)

    def taking(*types: Type, domain: tuple[str, ...] | None = None) -> Signature:
        return Signature(FunctionType(types[:-1], types[-1]), domain)

    for names, signature in {
        "add sub mul div": taking(a, a, a, domain=numbers),
        "neg": taking(a, a, domain=numbers),
        "rem and or xor": taking(a, a, a, domain=INTEGERS),
        "not": taking(a, a, domain=INTEGERS),
        "shl shr": taking(a, WORD, a, domain=INTEGERS),
        "eq ne": taking(a, a, BOOL),
        "lt le gt ge": taking(a, a, BOOL, domain=(*numbers, "char", "bool")),
        "convert": taking(a, b, domain=(*numbers, "char")),
        "characters": taking(STRING, characters),
        "text": taking(characters, STRING),
        "write-byte": taking(INT32, named("uint8"), UNIT),
        "read-byte": taking(INT32),
        "blank trap-uninitialised": taking(a),
        "blank-vector": taking(WORD, named("vector", a)),
    }.items():
        if primitive.value in names.split():
            return signature
    raise ValueError(primitive)
