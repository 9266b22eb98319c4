"""Lexers, built on `ply.lex`.

    lexicon = Lexicon(words=["if", "then", "(", ")", "->"])
    lexicon.skip(r"\\s+")

    @lexicon.token("NUMBER", r"[0-9]+")
    def number(text: str) -> int:
        return int(text)

Patterns are tried in the order of their declaration, and then the words, longest first.
"""

import re
from collections.abc import Callable, Iterable
from functools import cached_property
from types import SimpleNamespace
from typing import Any, NamedTuple, TypeVar

from ply import lex

from nanopass.errors import Rejection
from nanopass.pasting import as_pasted, notes_on_pasting, title_of
from nanopass.source import Source, Span, here

F = TypeVar("F", bound=Callable[[str], object])


class Token(NamedTuple):
    kind: str  # a word is its own kind
    value: object
    span: Span


class Lexicon:
    def __init__(self, words: Iterable[str] = ()) -> None:
        """`words` are keywords and symbols. They also win over a pattern with the same text."""
        self._words = frozenset(words)
        self._rules: list[tuple[str, Callable[[Any], Token | None]]] = []

    def token(self, kind: str, pattern: str) -> Callable[[F], F]:
        """Declare a token whose value a function works out. A `Rejection` points at the token."""

        def declare(convert: F) -> F:
            def action(match: Any) -> Token:
                text = match.value
                here.span = span = _span_of(match)
                is_word = text in self._words
                return Token(text, text, span) if is_word else Token(kind, convert(text), span)

            self._rules.append((pattern, action))
            return convert

        return declare

    def name(self, kind: str, pattern: str) -> None:
        """Declare a token whose value is its text."""
        self.token(kind, pattern)(str)

    def skip(self, pattern: str) -> None:
        self._rules.append((pattern, lambda _: None))

    def forbid(self, pattern: str, message: str) -> None:
        """Reject text that no earlier pattern took, such as the quote of an unclosed string."""

        def action(match: Any) -> None:
            span = _span_of(match)
            raise Rejection(message, span, notes_on_pasting(span) if match.value in "\"'" else ())

        self._rules.append((pattern, action))

    def comment(self, opening: str, closing: str, *, nests: bool = False) -> None:
        marks = re.compile(re.escape(closing) + (f"|{re.escape(opening)}" if nests else ""))

        def action(match: Any) -> None:
            depth = 1
            for mark in marks.finditer(match.lexer.lexdata, match.lexer.lexpos):
                depth += -1 if mark[0] == closing else 1
                if depth == 0:
                    match.lexer.lexpos = mark.end()
                    return
            raise Rejection(f"this comment is never closed with '{closing}'", _span_of(match))

        self._rules.append((re.escape(opening), action))

    def scan(self, source: Source, start: int = 0) -> Iterable[Token]:
        """Yield the tokens of `source` from offset `start`, each only when it is asked for."""
        lexer = self._lexer.clone()
        lexer.input(source.text)
        lexer.source, lexer.lexpos = source, start
        while match := lexer.token():
            yield match.value

    @cached_property
    def _lexer(self) -> Any:
        longest_first = sorted(self._words, key=lambda word: (-len(word), word))
        symbols = "|".join(map(re.escape, longest_first)) or "(?!)"
        rules = [*self._rules, (symbols, lambda m: Token(m.value, m.value, _span_of(m)))]
        # PLY sorts rules by line number and then by name, so the names carry the order.
        members = {f"t_{index:03}": _as_ply_rule(*rule) for index, rule in enumerate(rules)}
        module = SimpleNamespace(tokens=["TOKEN"], t_error=_stray, __file__=__file__, **members)
        return lex.lex(module=module, optimize=True, lextab="", reflags=0)


def _as_ply_rule(pattern: str, action: Callable[[Any], Token | None]) -> Any:
    def ply_rule(match: Any) -> Any:
        match.value = action(match)
        return match if match.value else None

    return lex.TOKEN(pattern)(ply_rule)


def _span_of(match: Any) -> Span:
    return Span(match.lexer.source, match.lexpos, match.lexer.lexpos)


def _stray(match: Any) -> None:
    span = Span(match.lexer.source, match.lexpos, match.lexpos + 1)
    raise Rejection(stray_character(match.value[0]), span)


def stray_character(character: str) -> str:
    """The message for a character that starts no token."""
    if character.isascii() and character.isprintable():
        return f"unexpected character '{character}'"
    if description := as_pasted(character):
        return f"unexpected {description}"
    return f"unexpected character {title_of(character)}"
