"""Declarations of types in S-expressions: structs, unions, reprs, objects and exceptions."""

from languages.bitc.declarations import Condition, Constructor, Data, Field, Kind
from languages.bitc.surface.tokens import Group
from nanopass import at, replace
from passes.bitc.reading import building
from passes.bitc.reading.building import Member
from passes.bitc.reading.s_expressions.cursor import Cursor
from passes.bitc.reading.s_expressions.types import read_signature, read_type

_CATEGORIES = {"boxed": "boxed", "unboxed": "unboxed", "val": "unboxed", "opaque": "opaque"}


def read_external(tokens: Cursor) -> bool:
    found = not tokens.sees(":", 1) and tokens.skip_word("external")
    if found and tokens.peek():
        tokens.word()
    return found


def read_head(tokens: Cursor) -> tuple[str, list[str]]:
    if isinstance(tokens.peek(), Group):
        return tokens.inside(lambda inner: (inner.name(), inner.rest(Cursor.type_variable)))
    name, group = tokens.name(), tokens.peek()
    if isinstance(group, Group) and Cursor(group).sees_type_variable():
        return name, tokens.inside(lambda inner: inner.rest(Cursor.type_variable, ","))
    return name, []


def _category(tokens: Cursor) -> list[str]:
    if not tokens.skip(":"):
        return []
    if tokens.word_ahead() not in _CATEGORIES:
        raise tokens.expected("boxed, unboxed or opaque")
    return [_CATEGORIES[tokens.word()]]


def read_data(tokens: Cursor, kind: Kind) -> Data:
    name, parameters = read_head(tokens)
    category = _category(tokens)
    tokens.skip_docstring()
    tag = tokens.form(_tag) if tokens.sees_form("declare") else None
    members, constructors = [], []
    while tokens.peek() and not read_external(tokens):
        if kind in (Kind.UNION, Kind.REPR):
            constructors.append(_constructor(tokens))
        else:
            members.append(_member(tokens))
    data = building.data(kind, name, parameters, category, members or None, constructors)
    return replace(data, tag=tag)


def _tag(tokens: Cursor) -> Field:
    if not tokens.sees_form("tag_type"):
        raise tokens.expected("(tag-type ...)")
    return tokens.form(lambda inner: building.field(None, read_type(inner)))


def _member(tokens: Cursor) -> Member:
    first = tokens.peek()
    if isinstance(first, Group):
        return tokens.inside(_bracketed_member)
    name = tokens.word("a field")
    tokens.expect(":")
    if tokens.sees_form("method"):
        return tokens.form(lambda inner: building.method(name, *read_signature(inner)))
    type_ = read_type(tokens)
    with at(tokens.span_from(first)):
        return building.field(name, type_)


def _bracketed_member(tokens: Cursor) -> Member:
    if tokens.skip_word("fill"):
        return building.field(None, read_type(tokens))
    if tokens.skip_word("reserved"):
        return building.field(None, read_type(tokens), tokens.integer())
    if not tokens.skip_word("the"):
        raise tokens.expected("a field, such as name:type")
    type_ = read_type(tokens)
    return building.field(tokens.word(), type_)


def _constructor(tokens: Cursor) -> Constructor:
    first = tokens.peek()
    if isinstance(first, Group):
        return tokens.inside(_constructor_with_fields)
    name = tokens.word("a constructor")
    with at(tokens.span_from(first)):
        return Constructor(name, ())


def _constructor_with_fields(tokens: Cursor) -> Constructor:
    name, members = tokens.word("a constructor"), []
    while tokens.peek() and not tokens.sees_form("where"):
        members.append(_member(tokens))
    conditions = tokens.form(_conditions) if tokens.peek() else []
    return Constructor(name, building.fields_only(members), conditions)


def _conditions(tokens: Cursor) -> list[Condition]:
    return tokens.rest(lambda each: each.inside(_condition))


def _condition(tokens: Cursor) -> Condition:
    if not (tokens.skip_word("==") or tokens.skip_word("=")):
        raise tokens.expected("'=='")
    return Condition(tokens.word("a field"), tokens.integer())
