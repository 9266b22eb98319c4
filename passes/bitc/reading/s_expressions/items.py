"""Top-level items in S-expressions."""

from collections.abc import Callable
from functools import partial

from languages.bitc.declarations import (
    Claim,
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
from nanopass import Rejection, at, did_you_mean
from passes.bitc.reading import building
from passes.bitc.reading.s_expressions.cursor import Cursor, read_all
from passes.bitc.reading.s_expressions.data import read_data, read_external, read_head
from passes.bitc.reading.s_expressions.expressions import read_definition, read_expression
from passes.bitc.reading.s_expressions.types import (
    read_constraint,
    read_constraints,
    read_type,
    read_typed_name,
)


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
    return Proclaim(name, type_, constraints, external=read_external(tokens))


def _trait(tokens: Cursor) -> Item:
    name, parameters = read_head(tokens)
    tokens.skip_docstring()
    dependencies, closed = [], False
    while tokens.sees_form("tyfn") or tokens.sees(":"):
        if not tokens.skip(":"):
            dependencies.append(tokens.form(_dependency))
        elif not (closed := tokens.skip_word("closed")):
            raise tokens.expected("'closed'")
    return Trait(name, parameters, tokens.rest(_signature), (), dependencies, closed)


def _dependency(tokens: Cursor) -> Dependency:
    return Dependency(tokens.list_of(Cursor.type_variable), tokens.type_variable())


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
        name = inner.word()
        inner.expect_word("=")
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
        inner.expect_word("as")
        return Alias(inner.word(), public)

    if isinstance(tokens.peek(), Group):
        return tokens.inside(renamed)
    public = tokens.name()
    return Alias(public.rpartition(".")[2], public)


def _theorem(tokens: Cursor, kind: Claim) -> Item:
    return Theorem(kind, tokens.word(), read_expression(tokens))


_ITEMS: dict[str, Callable[[Cursor], Item]] = {
    "def": read_definition,
    "proclaim": _proclaim,
    "forall": _forall,
    **{kind.value: partial(read_data, kind=kind) for kind in Kind},
    "trait": _trait,
    "instance": _instance,
    "use": lambda t: Use(t.several(_alias)),
    **{kind.value: partial(_theorem, kind=kind) for kind in Claim},
    "deftheory": lambda t: Theory(t.word(), t.several(Cursor.name)),
    "enable": lambda t: Enable(True, t.several(Cursor.name)),
    "disable": lambda t: Enable(False, t.several(Cursor.name)),
}
