"""Feed laid-out tokens to the grammar of the block syntax."""

from collections.abc import Sequence
from typing import TypeVar

from languages.bitc.expressions import Expr, Integer, Literal
from languages.bitc.surface import tokens as t
from languages.bitc.types import Type
from nanopass import Rejection, Source, Span, at
from nanopass.parsing import Token
from passes.bitc.reading import building
from passes.bitc.reading.block_syntax import expressions, types  # noqa: F401 (for their rules)
from passes.bitc.reading.block_syntax.grammar import grammar
from passes.bitc.reading.block_syntax.items import Entry
from passes.bitc.reading.words import PREFIX_OPERATORS

T = TypeVar("T")


def parse_entries(file: t.TokenFile) -> list[Entry]:
    whole = file.span or Span(Source(file.path, ""), 0, 0)
    tokens = [_lexeme(token, token.span or whole) for line in file.lines for token in line.tokens]
    entries: list[Entry] = _parse(_with_sizes(_with_named_operators(tokens)), whole.source, list)
    return entries


def _lexeme(token: t.Token, span: Span) -> Token:
    if isinstance(token, t.Word):
        return Token("TYPE_VARIABLE" if token.text[:1] == "'" else "NAME", token.text, span)
    if isinstance(token, t.Keyword | t.Inserted):
        # In an edited dump, a keyword "NAME" must not pass for that kind of token.
        return Token(token.text.lower() if token.text.isupper() else token.text, token.text, span)
    if isinstance(token, Literal):
        return Token("INTEGER" if isinstance(token, Integer) else "LITERAL", token, span)
    from passes.bitc.reading.s_expressions.items import read_item  # few programs need both syntaxes

    return Token("S_EXPRESSION", read_item(token), span)


def _with_named_operators(tokens: list[Token]) -> list[Token]:
    """A prefix operator with nothing to apply to names its function, as in `map(not, flags)`."""
    for index, token in enumerate(tokens[1:-1], 1):
        if (
            token.kind in PREFIX_OPERATORS
            and tokens[index - 1].kind in (",", "(", "=")
            and tokens[index + 1].kind in (",", ")", ";", "}")
        ):
            tokens[index] = Token("NAME", token.value, token.span)
    return tokens


def _with_sizes(tokens: Sequence[Token]) -> list[Token]:
    """Make one token of each `sizeof(...)`, whose operand no LALR grammar can classify."""
    output: list[Token] = []
    brackets: list[int] = []
    for token in tokens:
        output.append(token)
        if token.kind == "(":
            brackets.append(len(output) - 1)
        elif token.kind == ")" and brackets:
            start = brackets.pop() - 1
            is_size = start >= 0 and output[start].kind in ("sizeof", "bitsizeof")
            if is_size and output[start - 1].kind != "def":
                output[start:] = [_size(output[start], output[start + 1 :])]
    return output


def _size(keyword: Token, operand: Sequence[Token]) -> Token:
    span = Span(keyword.span.source, keyword.span.start, operand[-1].span.end)
    try:
        type_ = _parse([Token("AS_TYPE", None, span), *operand], span.source, Type)
    except Rejection:
        type_ = None
    try:
        value = _parse([Token("AS_EXPRESSION", None, span), *operand], span.source, Expr)
    except Rejection:
        if type_ is None:
            raise
        value = None
    with at(span):
        return Token("SIZEOF", building.size_of(type_, value, keyword.kind == "bitsizeof"), span)


def _parse(tokens: Sequence[Token], source: Source, result: type[T]) -> T:
    remaining = iter(tokens)
    try:
        return grammar.parse(source, remaining, result)
    except Rejection as rejection:
        if not rejection.message.startswith("unexpected"):
            raise
        from passes.bitc.reading.block_syntax.complaints import reworded  # most programs are right

        read = tokens[: len(tokens) - len(list(remaining))]
        raise reworded(rejection, read) from None
