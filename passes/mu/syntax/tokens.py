"""Mu's tokens. No word is reserved: its place in the line decides whether it is a keyword."""

import re
from collections.abc import Iterator

from languages.mu.forms import Condition
from languages.mu.layout import wrap
from languages.mu.vocabulary import JUMP_WORDS
from nanopass import Rejection, Source, Span
from nanopass.parsing import Lexicon, Token
from nanopass.parsing.escapes import unquoted
from nanopass.parsing.numbers import natural_up_to

_WORD = r"(?:[A-Za-z0-9_]|-(?!>))"
_NAME = rf"[A-Za-z_]{_WORD}*"
_NUMBER = re.compile(r"(-?)(?:0x([0-9A-Fa-f]+)|([0-9]+))")
_ESCAPES = {"n": "\n", "t": "\t", "0": "\0", "\\": "\\", "'": "'", '"': '"'}

_lexicon = Lexicon(words=["<-", "->", *"[]{}(),:*", *(each.value for each in Condition)])
_lexicon.skip(r"[ \t]+|#[^\n]*")
_lexicon.name("END_OF_LINE", r"\n")
_lexicon.name("NAME", _NAME)
_lexicon.token("TAG", rf"/[ \t]*{_WORD}+")(lambda text: text[1:].strip())
_lexicon.name("%size(", r"%size[ \t]*\(")
_lexicon.token("FIELD", f"%{_NAME}")(lambda text: text[1:])


@_lexicon.token("NUMBER", r"-?[0-9][A-Za-z0-9_]*")
def _number(text: str) -> int:
    parts = _NUMBER.fullmatch(text)
    if not parts:
        raise Rejection("a number is written in decimal, or in hexadecimal after '0x'")
    sign, hexadecimal, decimal = parts.groups()
    limit = 2**31 if sign else 2**32 - 1
    size = natural_up_to(limit, hexadecimal or decimal, 16 if hexadecimal else 10)
    if size is None:
        raise Rejection("this number does not fit in 32 bits")
    return wrap(-size if sign else size)


@_lexicon.token("STRING", r'"(?:[^"\\\n]|\\.)*+"')
def _string(text: str) -> bytes:
    return unquoted(text, _unescape).encode(errors="replace")


def _unescape(letter: str) -> str:
    if letter not in _ESCAPES:
        known = " ".join("\\" + each for each in _ESCAPES)
        raise Rejection(f"there is no escape '\\{letter}'; Mu has {known}")
    return _ESCAPES[letter]


@_lexicon.token("NUMBER", r"'(?:[^'\\\n]|\\.)*+'")
def _byte(text: str) -> int:
    data = _string(text)
    if len(data) != 1:
        raise Rejection(f"single quotes hold exactly one byte, but these hold {len(data)}")
    return data[0]


_lexicon.forbid("[\"']", "this quote is not closed on its line")


def tokens_of(source: Source) -> Iterator[Token]:
    """Every line that has tokens ends in one END_OF_LINE; the others are left out."""
    in_declaration = False
    for line in _lines(source):
        keywords = ["var", "call", *JUMP_WORDS]
        if not in_declaration or line[-2].kind == "[":
            keywords += ["type", "choice", "fn"]
        for position, token in enumerate(line):
            if token.kind == "NAME" and token.value in keywords and _leads(line, position):
                token = token._replace(kind=str(token.value))
            if token.kind in ("[", "]"):
                in_declaration = token.kind == "["
            yield token


def _leads(line: list[Token], position: int) -> bool:
    """Whether a word stands where an operation does, and so is no variable, field or label."""
    if position:
        return line[position - 1].kind == "<-" and line[position].value == "call"
    return line[1].kind not in ("<-", ",", ":", "TAG")


def _lines(source: Source) -> Iterator[list[Token]]:
    line: list[Token] = []
    for token in _lexicon.scan(source):
        if token.kind != "END_OF_LINE":
            line.append(token)
        elif line:
            yield [*line, token]
            line = []
    if line:
        end = line[-1].span.end
        yield [*line, Token("END_OF_LINE", "\n", Span(source, end, end))]
