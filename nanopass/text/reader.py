"""Read the text form back into nodes. Reading builds only the forms of the given language."""

import re
from enum import Enum
from functools import cache
from typing import Any, NamedTuple

from nanopass.errors import Rejection, did_you_mean
from nanopass.fields import FieldSpec
from nanopass.language import Language
from nanopass.limits import MAX_NESTING, deeply
from nanopass.nodes import Form, Node
from nanopass.source import Source, Span, here
from nanopass.text.notation import ESCAPES, NONE, NUMBER, choices_for, layout_of, word_for

_TOKEN = re.compile(r';[^\n]*|[()\[\]]|"(?:[^"\\\n]++|\\.)*+"|"|[^\s()\[\]";]+')
_ESCAPE = re.compile(r"\\(?:\{([0-9a-f]{1,5}|10[0-9a-f]{4})\}|(.))")
_UNESCAPED = {letter: character for character, letter in ESCAPES.items()}


class _Expression(NamedTuple):
    token: str  # an atom, or the opening bracket
    items: list["_Expression"]
    span: Span


@deeply
def from_text(source: Source | str, language: Language, *, spans: bool = True) -> Node:
    """Read one program. Its nodes point into the text, or nowhere if `spans` is false."""
    source = Source("<text>", source) if isinstance(source, str) else source
    expressions = _nest(source)
    if len(expressions) != 1:
        where = expressions[1].span if expressions else Span(source, 0, 0)
        raise Rejection(f"expected exactly one program in the language '{language.name}'", where)
    outer = here.span
    try:
        return _Reader(language, spans).node(expressions[0], (language.root,))
    finally:
        here.span = outer


def _nest(source: Source) -> list[_Expression]:
    unclosed: list[tuple[str, int, list[_Expression]]] = []
    items: list[_Expression] = []
    for match in _TOKEN.finditer(source.text):
        token, span = match[0], Span(source, match.start(), match.end())
        if token in "([":
            if len(unclosed) == MAX_NESTING:
                raise Rejection(f"brackets nest deeper than the limit of {MAX_NESTING:,}", span)
            unclosed.append((token, span.start, items))
            items = []
        elif token in ")]":
            if not unclosed or unclosed[-1][0] + token not in ("()", "[]"):
                raise Rejection(f"this '{token}' closes nothing", span)
            bracket, start, outer = unclosed.pop()
            outer.append(_Expression(bracket, items, Span(source, start, span.end)))
            items = outer
        elif token == '"':
            raise Rejection("this string does not end on its line", span)
        elif token[0] != ";":
            items.append(_Expression(token, [], span))
    if unclosed:
        bracket, start, _ = unclosed[-1]
        raise Rejection(f"this '{bracket}' is never closed", Span(source, start, start + 1))
    return items


class _Reader:
    def __init__(self, language: Language, spans: bool) -> None:
        self.language = language
        self.spans = spans

    def node(self, expression: _Expression, sorts: tuple[type, ...]) -> Node:
        choices = choices_for(self.language, sorts)
        token, items, span = expression
        if token == "(" and "" in choices.headed:
            return self.build(*choices.headed[""], items, span)
        word = items[0].token if token == "(" and items else token
        if word in choices.headed and (token == "(" or word in choices.words):
            return self.build(*choices.headed[word], items[1:], span)
        if token not in "([" and (form := choices.bare.get(_kind_of(token))):
            return self.build(form, None, [expression], span)
        wanted = " or ".join(sort.__name__ for sort in sorts)
        problem = f"'{word}' starts no {wanted} of the language '{self.language.name}'"
        raise Rejection(problem + did_you_mean(word, list(choices.headed)), span)

    def build(self, form: Form, head: Any, items: list[_Expression], span: Span) -> Node:
        layout = layout_of(form)
        values = {layout.head.name: head} if layout.head else {}
        plain = []
        remaining = iter(items)
        for item in remaining:
            if not item.token.startswith(":"):
                plain.append(item)
            elif (field := layout.keywords.get(item.token)) is None:
                raise Rejection(f"{form.cls.__name__} has no keyword '{item.token}'", item.span)
            elif field.types == (bool,) and field.default is False:
                values[field.name] = True
            elif (argument := next(remaining, None)) is None:
                raise Rejection(f"'{item.token}' needs a value", item.span)
            else:
                values[field.name] = self.field(argument, field)
        count = len(layout.positional)
        if len(plain) < count or (len(plain) > count and not layout.spliced):
            names = ", ".join(field.name for field in layout.positional) or "nothing"
            raise Rejection(f"{form.cls.__name__} takes: {names}", span)
        for field, item in zip(layout.positional, plain, strict=False):
            values[field.name] = self.field(item, field)
        if rest := layout.spliced:
            values[rest.name] = [self.value(item, rest) for item in plain[count:]]
        here.span = span if self.spans else None
        return form.cls(**values)

    def field(self, expression: _Expression, field: FieldSpec) -> Any:
        if not field.many:
            return self.value(expression, field)
        if expression.token != "[":
            raise Rejection(f"'{field.name}' is a sequence, written in [ ]", expression.span)
        return [self.value(item, field) for item in expression.items]

    def value(self, expression: _Expression, field: FieldSpec) -> Any:
        if field.optional and expression.token == NONE:
            return None
        if field.holds_nodes:
            return self.node(expression, field.types)
        try:
            return _plain_value(expression.token, field.types[0])
        except (KeyError, ValueError):
            problem = f"'{field.name}' must be a valid {field.types[0].__name__}"
            raise Rejection(problem, expression.span) from None


def _kind_of(token: str) -> type:
    if NUMBER.fullmatch(token):
        return int if token.lstrip("+-").isdigit() else float
    return bytes if token[0] == '"' else bool if token in ("true", "false") else str


@cache
def _members(kind: type[Enum]) -> dict[str, Enum]:
    return {word_for(member): member for member in kind}


def _plain_value(token: str, kind: type) -> Any:
    if issubclass(kind, Enum):
        return _members(kind)[token]
    if kind is bool:
        return {"true": True, "false": False}[token]
    if kind in (int, float):
        return kind(token)
    if token[0] == '"':
        text = _ESCAPE.sub(lambda m: chr(int(m[1], 16)) if m[1] else _UNESCAPED[m[2]], token[1:-1])
        return text.encode("latin-1") if kind is bytes else text
    if kind is bytes or token in "([":
        raise ValueError(token)
    return token
