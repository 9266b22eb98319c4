"""Mu as it was written."""

from languages.mu import types
from languages.mu.forms import (
    Block,
    Declare,
    Function,
    Global,
    Jump,
    Program,
    Quote,
    Record,
    Statement,
    Variable,
)
from languages.mu.layout import wrap
from languages.mu.operands import FieldName, Literal, SizeOf, String, Use
from languages.mu.rules import for_each_function
from nanopass import Language, Violation, find, forms_of


def literals_are_words(function: Function, program: Program) -> None:
    """A literal in a statement is a signed 32-bit number."""
    for literal in find(function.body, Literal):
        if literal.value != wrap(literal.value):
            raise Violation("this literal is no signed 32-bit number", literal)


PARSED = Language(
    "mu-parsed",
    "Mu as it was written: every statement has the same shape.",
    root=Program,
    forms=[
        *(Global, Record, Function, Variable, Quote, Declare, Block, Jump, Statement),
        *(Use, Literal, SizeOf, String, FieldName),
        *forms_of(types),
    ],
    invariants=[for_each_function(literals_are_words)],
)
