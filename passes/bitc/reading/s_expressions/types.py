"""Types, constraints and patterns in S-expressions."""

from languages.bitc.expressions import Integer, Param
from languages.bitc.sugar import Pattern, TuplePattern
from languages.bitc.surface.tokens import Group
from languages.bitc.types import (
    BUILT_IN,
    UNIT,
    UNSTATED,
    ArrayType,
    FunctionType,
    Holds,
    Type,
    TypeVariable,
    named,
)
from nanopass import at
from passes.bitc.reading.building import Bitfield, pair_type
from passes.bitc.reading.s_expressions.cursor import Cursor
from passes.bitc.reading.words import BLOCK_KEYWORDS, S_EXPRESSION_KEYWORDS

_NEVER_TYPES = (BLOCK_KEYWORDS | S_EXPRESSION_KEYWORDS) - {*BUILT_IN, "array"}


def read_type(tokens: Cursor) -> Type:
    if isinstance(tokens.peek(), Group):
        return tokens.inside(_bracketed_type, "a type")
    if tokens.sees_type_variable():
        return TypeVariable(tokens.type_variable())
    if tokens.skip_word("fn"):
        params = tokens.inside(_type_list)
        tokens.skip_word("->")
        return FunctionType(params, read_type(tokens))
    name = _type_name(tokens)
    if tokens.sees_attached():
        return tokens.inside(lambda inner: _applied(name, inner))
    return named(name)


def _type_name(tokens: Cursor) -> str:
    if tokens.word_ahead() in _NEVER_TYPES:
        raise tokens.expected("a type")
    return tokens.name("a type")


def _type_list(tokens: Cursor) -> list[Type]:
    types = []
    while tokens.peek():
        types.append(read_type(tokens))
        tokens.skip(",")
    return types


def _applied(name: str, tokens: Cursor) -> Type:
    if isinstance(tokens.peek(), Integer):
        return Bitfield(named(name), tokens.integer())
    first = read_type(tokens)
    tokens.skip(",")
    if name == "array":
        return ArrayType(first, tokens.integer())
    return named(name, first, *_type_list(tokens))


def _bracketed_type(tokens: Cursor) -> Type:
    if not tokens.peek():
        return UNIT
    if tokens.has_commas():
        return pair_type(tokens.rest(read_type, ","))
    if tokens.word_ahead() in ("pure", "impure"):
        tokens.word()
    if tokens.skip_word("fn"):
        return FunctionType(*read_signature(tokens))
    if tokens.skip_word("bitfield"):
        return Bitfield(read_type(tokens), tokens.integer())
    if isinstance(tokens.peek(), Group) or not tokens.peek(1):
        return read_type(tokens)
    return _applied(_type_name(tokens), tokens)


def read_signature(tokens: Cursor) -> tuple[list[Type], Type]:
    """`a b -> c` or `(a b) c`. A first group waits until what follows it has told which."""
    first = tokens.set_aside() if isinstance(tokens.peek(), Group) else None
    types = []
    while tokens.peek() and tokens.word_ahead() != "->":
        types.append(read_type(tokens))
    if first and len(types) == 1 and not tokens.peek():
        return first.inside(_type_list), types[0]
    tokens.expect_word("->")
    return [read_type(first), *types] if first else types, read_type(tokens)


def read_constraint(tokens: Cursor) -> Holds:
    if isinstance(tokens.peek(), Group):
        return tokens.inside(lambda inner: Holds(inner.name("a trait"), _type_list(inner)))
    return Holds(tokens.name("a constraint"), tokens.inside(_type_list))


def read_constraints(tokens: Cursor) -> list[Holds]:
    return tokens.list_of(read_constraint, "a list of constraints")


def read_typed_name(tokens: Cursor) -> tuple[str, Type, list[Holds]]:
    """What a `def` or a `proclaim` names: `x`, `x:T` or `(the T x)`, where T may be a `forall`."""
    if tokens.sees_form("the"):
        (constraints, type_), name = tokens.form(lambda the: (_qualified_type(the), the.name()))
    else:
        name = tokens.name()
        constraints, type_ = _qualified_type(tokens) if tokens.skip(":") else ([], UNSTATED)
    return name, type_, constraints


def _qualified_type(tokens: Cursor) -> tuple[list[Holds], Type]:
    if tokens.sees_form("forall"):
        return tokens.form(lambda forall: (read_constraints(forall), read_type(forall)))
    return [], read_type(tokens)


def read_pattern(tokens: Cursor) -> Pattern:
    first = tokens.peek()
    if isinstance(first, Group):
        return tokens.inside(_bracketed_pattern, "a pattern")
    name = tokens.word("a pattern")
    type_ = read_type(tokens) if tokens.skip(":") else UNSTATED
    with at(tokens.span_from(first)):
        return Param(name, type_)


def _bracketed_pattern(tokens: Cursor) -> Pattern:
    if tokens.has_commas() or not tokens.peek():
        return TuplePattern(tokens.rest(read_pattern, ","))
    if tokens.skip_word("pair"):
        return TuplePattern([read_pattern(tokens), read_pattern(tokens)])
    if not tokens.skip_word("the"):
        raise tokens.expected("a pattern: (a, b), (pair a b) or (the type name)")
    type_ = read_type(tokens)
    return Param(tokens.word(), type_)
