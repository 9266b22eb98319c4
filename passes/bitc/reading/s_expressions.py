"""Expressions and value definitions in S-expressions."""

from collections.abc import Callable
from typing import TypeVar

from languages.bitc import expressions as x
from languages.bitc import sugar
from languages.bitc.declarations import Define
from languages.bitc.surface.tokens import Group
from languages.bitc.types import UNSTATED, Holds, Type
from nanopass import Rejection, at
from passes.bitc.reading import building
from passes.bitc.reading.s_cursor import Cursor
from passes.bitc.reading.s_types import has_commas, read_constraints, read_pattern, read_type

T = TypeVar("T")


def read_expression(tokens: Cursor) -> x.Expr:
    first = tokens.peek()
    e = _read_atom(tokens)
    while suffix := _read_suffix(tokens):
        with at(tokens.span_from(first)):
            e = suffix(e)
    return e


def _read_atom(tokens: Cursor) -> x.Expr:
    token = tokens.peek()
    if isinstance(token, Group) and not token.square:
        return tokens.inside(_bracketed)
    if isinstance(token, x.Literal):
        return tokens.take(x.Literal, "")
    word = tokens.word("an expression")
    with at(tokens.span_from(token)):
        if word in ("true", "false"):
            return x.Boolean(word == "true")
        return x.Var("==" if word == "=" else word)


def _read_suffix(tokens: Cursor) -> Callable[[x.Expr], x.Expr] | None:
    if tokens.skip("."):
        name = tokens.word("the name of a field")
        return lambda e: x.Select(e, name)
    if tokens.skip("^"):
        return x.Deref
    if tokens.sees_attached(square=True):
        index = tokens.inside(read_expression)
        return lambda e: x.Index(e, index)
    if tokens.skip(":"):
        type_ = read_type(tokens)
        return lambda e: x.Qualified(type_, e)
    return None


def _bracketed(tokens: Cursor) -> x.Expr:
    if not tokens.peek():
        return x.UnitValue()
    if has_commas(tokens):
        return sugar.Tuple(tokens.rest(read_expression, ","))
    if form := _FORMS.get(tokens.word_ahead() or ""):
        tokens.word()
        return form(tokens)
    function, arguments = read_expression(tokens), tokens.rest(read_expression)
    if isinstance(function, x.Var) and function.name == "-" and len(arguments) == 1:
        function = x.Var("negate")
    return x.Apply(function, arguments)


def _several(tokens: Cursor) -> list[x.Expr]:
    return [read_expression(tokens), *tokens.rest(read_expression)]


def _statement(tokens: Cursor) -> x.Expr:
    if tokens.sees_form("def"):
        return building.local(tokens.inside(read_definition))
    return read_expression(tokens)


def _body(tokens: Cursor) -> x.Expr:
    return building.body([_statement(tokens), *tokens.rest(_statement)])


def _optional_body(tokens: Cursor) -> x.Expr:
    return building.body(tokens.rest(_statement))


def read_definition(tokens: Cursor) -> Define:
    tokens.skip_word("def")
    if isinstance(tokens.peek(), Group) and not tokens.sees_form("the"):
        name, params = tokens.inside(lambda inner: (inner.name(), inner.rest(read_pattern)))
        tokens.skip_docstring(unless_last=True)
        return Define(name, building.lambda_(params, _body(tokens)), recursive=True)
    name, type_, constraints = read_typed_name(tokens)
    tokens.skip_docstring(unless_last=True)
    return Define(name, read_expression(tokens), type_, constraints=constraints)


def read_typed_name(tokens: Cursor) -> tuple[str, Type, list[Holds]]:
    def the(inner: Cursor) -> tuple[str, Type, list[Holds]]:
        inner.word()
        constraints, type_ = _qualified_type(inner)
        return inner.name(), type_, constraints

    if tokens.sees_form("the"):
        return tokens.inside(the)
    name = tokens.name()
    constraints, type_ = _qualified_type(tokens) if tokens.skip(":") else ([], UNSTATED)
    return name, type_, constraints


def _qualified_type(tokens: Cursor) -> tuple[list[Holds], Type]:
    def forall(inner: Cursor) -> tuple[list[Holds], Type]:
        inner.word()
        return read_constraints(inner), read_type(inner)

    return tokens.inside(forall) if tokens.sees_form("forall") else ([], read_type(tokens))


def _lambda(tokens: Cursor) -> x.Expr:
    params = tokens.inside(lambda inner: inner.rest(read_pattern), "a list of parameters")
    return building.lambda_(params, _body(tokens))


def _let(tokens: Cursor, recursive: bool) -> x.Expr:
    def binding(inner: Cursor) -> sugar.PatternBinding:
        return sugar.PatternBinding(read_pattern(inner), read_expression(inner))

    bindings = tokens.inside(lambda inner: _each(inner, binding), "a list of bindings")
    return building.let(bindings, _body(tokens), recursive)


def _loop(tokens: Cursor) -> x.Expr:
    def stepper(inner: Cursor) -> sugar.Stepper:
        variable = building.variable(read_pattern(inner))
        return sugar.Stepper(variable, read_expression(inner), read_expression(inner))

    steppers = tokens.inside(lambda inner: _each(inner, stepper), "a list of loop variables")
    until, result = tokens.inside(lambda inner: (read_expression(inner), _body(inner)))
    return sugar.Loop(steppers, until, result, _optional_body(tokens))


def _each(tokens: Cursor, read: Callable[[Cursor], T]) -> list[T]:
    """Read bracketed groups, up to the end or to `(otherwise ...)`."""
    results = []
    while tokens.peek() and not tokens.sees_form("otherwise"):
        results.append(tokens.inside(read))
    return results


def _otherwise(tokens: Cursor) -> x.Expr | None:
    def leg(inner: Cursor) -> x.Expr:
        inner.word()
        return _body(inner)

    return tokens.inside(leg) if tokens.peek() else None


def _if(tokens: Cursor) -> x.Expr:
    test, then = read_expression(tokens), read_expression(tokens)
    return x.If(test, then, read_expression(tokens)) if tokens.peek() else sugar.When(test, then)


def _cond(tokens: Cursor) -> x.Expr:
    clauses = _each(tokens, lambda inner: sugar.Clause(read_expression(inner), _body(inner)))
    otherwise = _otherwise(tokens)
    if otherwise is None:
        raise Rejection("a 'cond' must end with (otherwise ...)")
    return sugar.Cond(clauses, otherwise)


def _label(tokens: Cursor) -> x.Tag | x.Integer | x.Char | x.Boolean:
    first = tokens.peek()
    if tokens.word_ahead() in (None, "true", "false"):
        return building.label(_read_atom(tokens))
    name = tokens.name()
    with at(tokens.span_from(first)):
        return x.Tag(name)


def _leg(tokens: Cursor) -> x.Leg:
    if isinstance(tokens.peek(), Group):
        labels = tokens.inside(lambda inner: [_label(inner), *inner.rest(_label)])
    else:
        labels = [_label(tokens)]
    return x.Leg(labels, _body(tokens))


def _switch(tokens: Cursor) -> x.Expr:
    variable, subject = x.Param(tokens.word()), read_expression(tokens)
    return x.Switch(variable, subject, _each(tokens, _leg), _otherwise(tokens))


def _try(tokens: Cursor) -> x.Expr:
    def catch(inner: Cursor) -> tuple[x.Param, list[x.Leg], x.Expr | None]:
        inner.word()
        return x.Param(inner.word()), _each(inner, _leg), _otherwise(inner)

    body = read_expression(tokens)
    if not tokens.sees_form("catch"):
        raise tokens.expected("(catch name ...)")
    return sugar.TryCatch(body, *tokens.inside(catch))


def _from(tokens: Cursor) -> x.Expr:
    label = tokens.word("a label")
    if not tokens.skip_word("return"):
        raise tokens.expected("'return'")
    return x.Escape(label, read_expression(tokens))


def _size(tokens: Cursor, in_bits: bool) -> x.Expr:
    start = tokens.position
    try:
        type_: Type | None = read_type(tokens)
    except Rejection:
        type_ = None
    type_, tokens.position = None if tokens.peek() else type_, start
    try:
        value: x.Expr | None = read_expression(tokens)
    except Rejection:
        if type_ is None:
            raise
        value = None
    if type_ is not None and (value is None or tokens.peek()):
        value, tokens.position = None, len(tokens.group.tokens)
    return building.size_of(type_, value, in_bits)


def _misplaced_definition(tokens: Cursor) -> x.Expr:
    raise Rejection("a local 'def' must stand in a body, with an expression after it")


_FORMS: dict[str, Callable[[Cursor], x.Expr]] = {
    "lambda": _lambda,
    "let": lambda t: _let(t, recursive=False),
    "letrec": lambda t: _let(t, recursive=True),
    "def": _misplaced_definition,
    "begin": _optional_body,
    "block": lambda t: x.Labelled(t.word("a label"), _body(t)),
    "from": _from,
    "return": lambda t: sugar.Return(read_expression(t)),
    "loop": _loop,
    "do": _loop,
    "continue": lambda t: sugar.Continue(),
    "if": _if,
    "when": lambda t: sugar.When(read_expression(t), _body(t)),
    "unless": lambda t: sugar.When(sugar.Not(read_expression(t)), _body(t)),
    "cond": _cond,
    "not": lambda t: sugar.Not(read_expression(t)),
    **dict.fromkeys(["and", "&&"], lambda t: sugar.And(_several(t))),
    **dict.fromkeys(["or", "||"], lambda t: sugar.Or(_several(t))),
    "switch": _switch,
    "try": _try,
    "throw": lambda t: x.Throw(read_expression(t)),
    "set!": lambda t: x.Assign(read_expression(t), read_expression(t)),
    "the": lambda t: x.Qualified(read_type(t), read_expression(t)),
    "member": lambda t: x.Select(read_expression(t), t.word("the name of a field")),
    "dup": lambda t: x.Dup(read_expression(t)),
    "deref": lambda t: x.Deref(read_expression(t)),
    "pair": lambda t: sugar.Tuple([read_expression(t), read_expression(t)]),
    "array": lambda t: x.ArrayOf(_several(t)),
    "vector": lambda t: x.VectorOf(t.rest(read_expression)),
    "MakeVector": lambda t: x.MakeVector(read_expression(t), read_expression(t)),
    "sizeof": lambda t: _size(t, in_bits=False),
    "bitsizeof": lambda t: _size(t, in_bits=True),
    "suspend": lambda t: sugar.Suspend(t.name("an invariant"), read_expression(t)),
}
