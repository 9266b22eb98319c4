"""Expressions and value definitions in S-expressions."""

from collections.abc import Callable

from languages.bitc import expressions as x
from languages.bitc import sugar
from languages.bitc.declarations import Define
from languages.bitc.surface.tokens import Group
from nanopass import Rejection, at
from passes.bitc.reading import building
from passes.bitc.reading.s_expressions.cursor import Cursor, read_all
from passes.bitc.reading.s_expressions.types import read_pattern, read_type, read_typed_name


def read_definition(tokens: Cursor) -> Define:
    """What follows `def`."""
    if isinstance(tokens.peek(), Group) and not tokens.sees_form("the"):
        name, params = tokens.inside(lambda head: (head.name(), head.rest(read_pattern)))
        tokens.skip_docstring(unless_last=True)
        return Define(name, building.lambda_(params, _body(tokens)), recursive=True)
    name, type_, constraints = read_typed_name(tokens)
    tokens.skip_docstring(unless_last=True)
    return Define(name, read_expression(tokens), type_, constraints=constraints)


def read_expression(tokens: Cursor) -> x.Expr:
    first = tokens.peek()
    e = _atom(tokens)
    while suffix := _suffix(tokens):
        with at(tokens.span_from(first)):
            e = suffix(e)
    return e


def _atom(tokens: Cursor) -> x.Expr:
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


def _suffix(tokens: Cursor) -> Callable[[x.Expr], x.Expr] | None:
    if tokens.skip("."):
        name = tokens.word("the name of a field")
        return lambda e: x.Select(e, name)
    if tokens.skip("^"):
        return x.Deref
    if tokens.sees_attached(square=True):
        index = read_all(tokens.take(Group, "an index"), read_expression)
        return lambda e: x.Index(e, index)
    if tokens.skip(":"):
        type_ = read_type(tokens)
        return lambda e: x.Qualified(type_, e)
    return None


def _bracketed(tokens: Cursor) -> x.Expr:
    if not tokens.peek():
        return x.UnitValue()
    if tokens.has_commas():
        return sugar.Tuple(tokens.rest(read_expression, ","))
    if tokens.word_ahead() == "def":
        raise Rejection("a local 'def' must stand in a body, with an expression after it")
    if tokens.word_ahead() in _FORMS:
        return _FORMS[tokens.word()](tokens)
    function, arguments = read_expression(tokens), tokens.rest(read_expression)
    if isinstance(function, x.Var) and function.name == "-" and len(arguments) == 1:
        function = x.Var("negate")
    return x.Apply(function, arguments)


def _statement(tokens: Cursor) -> x.Expr:
    if tokens.sees_form("def"):
        return building.local(tokens.form(read_definition))
    return read_expression(tokens)


def _body(tokens: Cursor) -> x.Expr:
    return building.body(tokens.several(_statement))


def _let(tokens: Cursor, recursive: bool) -> x.Expr:
    def binding(inner: Cursor) -> sugar.PatternBinding:
        return sugar.PatternBinding(read_pattern(inner), read_expression(inner))

    bindings = tokens.inside(lambda inner: inner.groups(binding), "a list of bindings")
    return building.let(bindings, _body(tokens), recursive)


def _loop(tokens: Cursor) -> x.Expr:
    def stepper(inner: Cursor) -> sugar.Stepper:
        variable = building.variable(read_pattern(inner))
        return sugar.Stepper(variable, read_expression(inner), read_expression(inner))

    steppers = tokens.inside(lambda inner: inner.groups(stepper), "a list of loop variables")
    until, result = tokens.inside(lambda inner: (read_expression(inner), _body(inner)))
    return sugar.Loop(steppers, until, result, building.body(tokens.rest(_statement)))


def _if(tokens: Cursor) -> x.Expr:
    test, then = read_expression(tokens), read_expression(tokens)
    return x.If(test, then, read_expression(tokens)) if tokens.peek() else sugar.When(test, then)


def _cond(tokens: Cursor) -> x.Expr:
    clauses = tokens.groups(lambda inner: sugar.Clause(read_expression(inner), _body(inner)))
    if not tokens.peek():
        raise Rejection("a 'cond' must end with (otherwise ...)")
    return sugar.Cond(clauses, tokens.form(_body))


def _legs(tokens: Cursor) -> tuple[list[x.Leg], x.Expr | None]:
    def leg(inner: Cursor) -> x.Leg:
        if isinstance(inner.peek(), Group):
            return x.Leg(inner.inside(lambda labels: labels.several(_label)), _body(inner))
        return x.Leg([_label(inner)], _body(inner))

    return tokens.groups(leg), tokens.form(_body) if tokens.peek() else None


def _label(tokens: Cursor) -> x.Tag | x.Integer | x.Char | x.Boolean:
    first = tokens.peek()
    if tokens.word_ahead() in (None, "true", "false"):
        return building.label(_atom(tokens))
    name = tokens.name()
    with at(tokens.span_from(first)):
        return x.Tag(name)


def _try(tokens: Cursor) -> x.Expr:
    body = read_expression(tokens)
    if not tokens.sees_form("catch"):
        raise tokens.expected("(catch name ...)")
    variable, legs = tokens.form(lambda catch: (x.Param(catch.word()), _legs(catch)))
    return sugar.TryCatch(body, variable, *legs)


def _from(tokens: Cursor) -> x.Expr:
    label = tokens.word("a label")
    tokens.expect_word("return")
    return x.Escape(label, read_expression(tokens))


def _size(tokens: Cursor, in_bits: bool) -> x.Expr:
    type_ = tokens.rest_if_it_is(read_type)
    if type_ is None:
        return building.size_of(None, read_expression(tokens), in_bits)
    value = tokens.rest_if_it_is(read_expression)
    tokens.skip_rest()
    return building.size_of(type_, value, in_bits)


_FORMS: dict[str, Callable[[Cursor], x.Expr]] = {
    "lambda": lambda t: building.lambda_(t.list_of(read_pattern, "a list of parameters"), _body(t)),
    "let": lambda t: _let(t, recursive=False),
    "letrec": lambda t: _let(t, recursive=True),
    "begin": lambda t: building.body(t.rest(_statement)),
    "block": lambda t: x.Labelled(t.word("a label"), _body(t)),
    "from": _from,
    "return": lambda t: sugar.Return(read_expression(t)),
    **dict.fromkeys(["loop", "do"], _loop),
    "continue": lambda t: sugar.Continue(),
    "if": _if,
    "when": lambda t: sugar.When(read_expression(t), _body(t)),
    "unless": lambda t: sugar.When(sugar.Not(read_expression(t)), _body(t)),
    "cond": _cond,
    "not": lambda t: sugar.Not(read_expression(t)),
    **dict.fromkeys(["and", "&&"], lambda t: sugar.And(t.several(read_expression))),
    **dict.fromkeys(["or", "||"], lambda t: sugar.Or(t.several(read_expression))),
    "switch": lambda t: x.Switch(x.Param(t.word()), read_expression(t), *_legs(t)),
    "try": _try,
    "throw": lambda t: x.Throw(read_expression(t)),
    "set!": lambda t: x.Assign(read_expression(t), read_expression(t)),
    "the": lambda t: x.Qualified(read_type(t), read_expression(t)),
    "member": lambda t: x.Select(read_expression(t), t.word("the name of a field")),
    "dup": lambda t: x.Dup(read_expression(t)),
    "deref": lambda t: x.Deref(read_expression(t)),
    "pair": lambda t: sugar.Tuple([read_expression(t), read_expression(t)]),
    "array": lambda t: x.ArrayOf(t.several(read_expression)),
    "vector": lambda t: x.VectorOf(t.rest(read_expression)),
    "MakeVector": lambda t: x.MakeVector(read_expression(t), read_expression(t)),
    "sizeof": lambda t: _size(t, in_bits=False),
    "bitsizeof": lambda t: _size(t, in_bits=True),
    "suspend": lambda t: sugar.Suspend(t.name("an invariant"), read_expression(t)),
}
