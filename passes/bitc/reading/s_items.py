"""Top-level items in S-expressions."""

from collections.abc import Callable
from functools import partial

from languages.bitc.declarations import (
    Claim,
    Condition,
    Constructor,
    Define,
    Dependency,
    Field,
    Instance,
    Item,
    Kind,
    Proclaim,
    Theorem,
    Trait,
)
from languages.bitc.sugar import Alias, Enable, Theory, Use
from languages.bitc.surface.tokens import Group
from languages.bitc.types import UNSTATED
from nanopass import Rejection, at, did_you_mean, replace
from passes.bitc.reading import building
from passes.bitc.reading.building import Member
from passes.bitc.reading.s_cursor import Cursor, read_all
from passes.bitc.reading.s_expressions import read_definition, read_expression, read_typed_name
from passes.bitc.reading.s_types import read_constraint, read_constraints, read_signature, read_type

_CATEGORIES = {"boxed": "boxed", "unboxed": "unboxed", "val": "unboxed", "opaque": "opaque"}


def read_item(group: Group) -> Item:
    return read_all(group, _item)


def _item(tokens: Cursor) -> Item:
    keyword = tokens.word("a definition")
    if keyword not in _ITEMS:
        hint = did_you_mean(keyword, list(_ITEMS))
        raise Rejection(f"no definition starts with '{keyword}'{hint}")
    return _ITEMS[keyword](tokens)


def _forall(tokens: Cursor) -> Item:
    constraints = read_constraints(tokens)
    return building.constrained(tokens.inside(_item), constraints)


def _proclaim(tokens: Cursor) -> Item:
    name, type_, constraints = read_typed_name(tokens)
    if type_ is UNSTATED:
        raise tokens.expected("':' and a type")
    tokens.skip_docstring()
    return Proclaim(name, type_, constraints, external=_external(tokens))


def _external(tokens: Cursor) -> bool:
    found = not tokens.sees(":", 1) and tokens.skip_word("external")
    if found and tokens.peek():
        tokens.word()
    return found


def _head(tokens: Cursor) -> tuple[str, list[str]]:
    if isinstance(tokens.peek(), Group):
        return tokens.inside(lambda inner: (inner.name(), inner.rest(Cursor.type_variable)))
    name, group = tokens.name(), tokens.peek()
    if isinstance(group, Group) and (Cursor(group).word_ahead() or "").startswith("'"):
        return name, tokens.inside(lambda inner: inner.rest(Cursor.type_variable, ","))
    return name, []


def _category(tokens: Cursor) -> list[str]:
    if not tokens.skip(":"):
        return []
    if tokens.word_ahead() not in _CATEGORIES:
        raise tokens.expected("boxed, unboxed or opaque")
    return [_CATEGORIES[tokens.word()]]


def _data(tokens: Cursor, kind: Kind) -> Item:
    name, parameters = _head(tokens)
    category = _category(tokens)
    tokens.skip_docstring()
    tag = tokens.inside(_tag) if tokens.sees_form("declare") else None
    members, constructors = [], []
    while tokens.peek() and not _external(tokens):
        if kind in (Kind.UNION, Kind.REPR):
            constructors.append(_constructor(tokens))
        else:
            members.append(_member(tokens))
    data = building.data(kind, name, parameters, category, members or None, constructors)
    return replace(data, tag=tag)


def _tag(tokens: Cursor) -> Field:
    def tag_type(inner: Cursor) -> Field:
        inner.word()
        return building.field(None, read_type(inner))

    tokens.word()
    if not tokens.sees_form("tag_type"):
        raise tokens.expected("(tag-type ...)")
    return tokens.inside(tag_type)


def _member(tokens: Cursor) -> Member:
    first = tokens.peek()
    if isinstance(first, Group):
        return tokens.inside(_bracketed_member)
    name = tokens.word("a field")
    tokens.expect(":")
    if tokens.sees_form("method"):
        return tokens.inside(lambda inner: _method(name, inner))
    type_ = read_type(tokens)
    with at(tokens.span_from(first)):
        return building.field(name, type_)


def _method(name: str, tokens: Cursor) -> Member:
    tokens.word()
    return building.method(name, *read_signature(tokens))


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
    def where(inner: Cursor) -> list[Condition]:
        inner.word()
        return inner.rest(lambda each: each.inside(_condition))

    name, members = tokens.word("a constructor"), []
    while tokens.peek() and not tokens.sees_form("where"):
        members.append(_member(tokens))
    conditions = tokens.inside(where) if tokens.peek() else []
    return Constructor(name, building.fields_only(members), conditions)


def _condition(tokens: Cursor) -> Condition:
    if not (tokens.skip_word("==") or tokens.skip_word("=")):
        raise tokens.expected("'=='")
    return Condition(tokens.word("a field"), tokens.integer())


def _trait(tokens: Cursor) -> Item:
    name, parameters = _head(tokens)
    tokens.skip_docstring()
    dependencies, closed = [], False
    while tokens.sees_form("tyfn") or tokens.sees(":"):
        if not tokens.skip(":"):
            dependencies.append(tokens.inside(_dependency))
        elif not (closed := tokens.skip_word("closed")):
            raise tokens.expected("'closed'")
    return Trait(name, parameters, tokens.rest(_signature), (), dependencies, closed)


def _dependency(tokens: Cursor) -> Dependency:
    tokens.word()
    given = tokens.inside(lambda inner: inner.rest(Cursor.type_variable))
    return Dependency(given, tokens.type_variable())


def _signature(tokens: Cursor) -> Field:
    first = tokens.peek()
    if isinstance(first, Group):
        return tokens.inside(_signature)
    name = tokens.word("a method")
    tokens.expect(":")
    type_ = read_type(tokens)
    with at(tokens.span_from(first)):
        return Field(name, type_)


def _instance(tokens: Cursor) -> Item:
    head = read_constraint(tokens)
    tokens.skip_docstring()
    return Instance(head, tokens.rest(_implementation))


def _implementation(tokens: Cursor) -> Define:
    def by_name(inner: Cursor) -> Define:
        name, _ = inner.word(), inner.word()
        return Define(name, read_expression(inner))

    first = tokens.peek()
    if isinstance(first, Group) and Cursor(first).word_ahead(1) == "=":
        return tokens.inside(by_name)
    value = read_expression(tokens)
    with at(tokens.span_from(first)):
        return Define("", value)


def _alias(tokens: Cursor) -> Alias:
    def renamed(inner: Cursor) -> Alias:
        public = inner.name()
        if not inner.skip_word("as"):
            raise inner.expected("'as'")
        return Alias(inner.word(), public)

    if isinstance(tokens.peek(), Group):
        return tokens.inside(renamed)
    public = tokens.name()
    return Alias(public.rpartition(".")[2], public)


def _theorem(tokens: Cursor, kind: Claim) -> Item:
    return Theorem(kind, tokens.word(), read_expression(tokens))


def _names(tokens: Cursor) -> list[str]:
    return [tokens.name(), *tokens.rest(Cursor.name)]


_ITEMS: dict[str, Callable[[Cursor], Item]] = {
    "def": read_definition,
    "proclaim": _proclaim,
    "forall": _forall,
    **{kind.value: partial(_data, kind=kind) for kind in Kind},
    "trait": _trait,
    "instance": _instance,
    "use": lambda t: Use([_alias(t), *t.rest(_alias)]),
    **{kind.value: partial(_theorem, kind=kind) for kind in Claim},
    "deftheory": lambda t: Theory(t.word(), _names(t)),
    "enable": lambda t: Enable(True, _names(t)),
    "disable": lambda t: Enable(False, _names(t)),
}
