"""The type of an expression in a function that has passed the checker."""

from collections.abc import Mapping

from languages.low import forms as f
from languages.low.checker import ACCESSED_TYPES, RESULT_TYPES


def variable_types(function: f.Function) -> dict[str, f.Type]:
    return {each.name: each.type for each in (*function.params, *function.locals)}


def type_of(e: f.Expr, variables: Mapping[str, f.Type], word: f.Type) -> f.Type:
    match e:
        case f.Var():
            return variables[e.name]
        case f.Binary():
            return RESULT_TYPES[e.operator, e.type]
        case f.Int() | f.Float() | f.Unary():
            return e.type
        case f.Load():
            return ACCESSED_TYPES[e.access]
    return word
