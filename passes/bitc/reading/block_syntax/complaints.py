"""Reword the parser's complaints, which know nothing of layout, and add the likely mend."""

from collections.abc import Iterator, Sequence

from nanopass import Note, Rejection
from nanopass.parsing import Token
from passes.bitc.reading.words import BLOCK_KEYWORDS, OPERATORS, PREFIX_OPERATORS

_INSERTED = {";": "end of the line", "{": "start of a block", "}": "end of the block"}
_LOOSE = (
    "if", "when", "unless", "let", "letrec", "lambda", "loop", "switch", "try", "throw", "return",
    "from", "continue",
)  # fmt: skip
_OPERATORS = (*OPERATORS, *PREFIX_OPERATORS, "and", "or", "&&", "||")
_DATA = ("struct", "union", "repr")


def reworded(rejection: Rejection, read: Sequence[Token]) -> Rejection:
    """`read` ends with the token that the parser could not take."""
    token, message = read[-1], rejection.message
    if rejection.span != token.span:  # it is about the end of the file
        return rejection
    _, separator, expected = message.partition("; expected ")
    needs_name = "name" in expected or _kind_before(read) in ("def", "(", ",", "as")
    if _is_inserted(token):
        message = f"unexpected {_INSERTED[token.kind]}{separator}{expected}"
    elif token.kind in BLOCK_KEYWORDS and needs_name:
        message = f"'{token.kind}' is a reserved word, and cannot stand here"
    return Rejection(message, token.span, [Note(mend) for mend in _mends(read, expected)])


def _mends(read: Sequence[Token], expected: str) -> Iterator[str]:
    token, before = read[-1], _kind_before(read)
    if expected == "'else'":
        yield "an 'if' always has an 'else'; 'when' has none"
    if _is_inserted(token) and before != "}":
        yield "this follows from the indentation; a line goes on only where the next is indented"
    if token.kind in _LOOSE and before in _OPERATORS:
        yield "as an operand, this needs brackets"
    if token.span.source.line_text(token.span.line).lstrip().startswith(";"):
        yield "';' starts a comment only in or right after an S-expression; use '//'"
    if token.kind == "," and _is_in_data(read):
        yield "fields and constructors are separated by ';' or by lines"


def _kind_before(read: Sequence[Token]) -> str:
    return read[-2].kind if len(read) > 1 else ";"


def _is_inserted(token: Token) -> bool:
    return token.kind in _INSERTED and token.span.start == token.span.end


def _is_in_data(read: Sequence[Token]) -> bool:
    """Whether the last token is part of a declared type."""
    items = [token.kind for token in read if token.kind in ("def", "instance", *_DATA)]
    return bool(items) and items[-1] in _DATA
