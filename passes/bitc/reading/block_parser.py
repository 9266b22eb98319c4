"""Feed laid-out tokens to the grammar of the block syntax, and reword its complaints."""

from collections.abc import Sequence
from typing import TypeVar

from languages.bitc.expressions import Expr, Integer, Literal
from languages.bitc.surface import tokens as t
from languages.bitc.types import Type
from nanopass import Note, Rejection, Source, Span, at
from nanopass.parsing import Token
from passes.bitc.reading import building
from passes.bitc.reading.block_items import Entry, grammar
from passes.bitc.reading.words import BLOCK_KEYWORDS, OPERATORS, PREFIX_OPERATORS

T = TypeVar("T")

_INSERTED = {";": "end of the line", "{": "start of a block", "}": "end of the block"}
_LOOSE = ("if", "let", "letrec", "lambda", "switch", "try", "throw", "return", "when", "loop")
_OPERATORS = (*OPERATORS, *PREFIX_OPERATORS, "and", "or", "&&", "||")


def parse_entries(file: t.TokenFile) -> list[Entry]:
    whole = file.span or Span(Source(file.path, ""), 0, 0)
    tokens = [_lexeme(token, token.span or whole) for line in file.lines for token in line.tokens]
    entries: list[Entry] = _parse(_with_sizes(_with_named_operators(tokens)), whole.source, list)
    return entries


def _lexeme(token: t.Token, span: Span) -> Token:
    if isinstance(token, t.Word):
        return Token("TYPE_VARIABLE" if token.text[:1] == "'" else "NAME", token.text, span)
    if isinstance(token, t.Keyword | t.Inserted):
        return Token(token.text.lower() if token.text.isupper() else token.text, token.text, span)
    if isinstance(token, Literal):
        return Token("INTEGER" if isinstance(token, Integer) else "LITERAL", token, span)
    from passes.bitc.reading.s_items import read_item  # few programs need both syntaxes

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
        read = tokens[: len(tokens) - len(list(remaining))]
        raise _reworded(rejection, read) from None


def _reworded(rejection: Rejection, read: Sequence[Token]) -> Rejection:
    """`read` ends with the token that the parser could not take."""
    token, before = read[-1], read[-2].kind if len(read) > 1 else ";"
    message, (_, separator, expected) = (
        rejection.message,
        rejection.message.partition("; expected "),
    )
    if rejection.span != token.span:
        return rejection
    is_inserted = token.span.start == token.span.end and token.kind in _INSERTED
    if is_inserted:
        message = f"unexpected {_INSERTED[token.kind]}{separator}{expected}"
    elif token.kind in BLOCK_KEYWORDS and ("name" in expected or before in ("def", "(", ",", "as")):
        message = f"'{token.kind}' is a reserved word, and cannot stand here"
    line = token.span.source.line_text(token.span.line).lstrip()
    mends = {
        "an 'if' always has an 'else'; 'when' has none": expected == "'else'",
        "this follows from the indentation; a line goes on only where the next is indented": (
            is_inserted and before != "}"
        ),
        "as an operand, this needs brackets": token.kind in _LOOSE and before in _OPERATORS,
        "';' starts a comment only in or right after an S-expression; use '//'": line[:1] == ";",
        "fields and constructors are separated by ';' or by lines": token.kind == ","
        and _is_in_data(read),
    }
    return Rejection(
        message, token.span, [Note(mend) for mend, applies in mends.items() if applies]
    )


def _is_in_data(read: Sequence[Token]) -> bool:
    """Whether the last token is part of a declared type."""
    starts = [
        token.kind for token in read if token.kind in ("def", "instance", "struct", "union", "repr")
    ]
    return starts[-1:] in (["struct"], ["union"], ["repr"])
