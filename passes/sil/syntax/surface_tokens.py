"""The tokens of the surface language (Figure 8)."""

from collections.abc import Iterable, Iterator
from itertools import chain, pairwise

from languages.sil.characters import LARGEST_CHARACTER
from nanopass import Rejection, Source
from nanopass.parsing import Lexicon, Token
from nanopass.parsing.escapes import unquoted
from nanopass.parsing.numbers import natural_up_to

_KEYWORDS = ["let", "in", "if", "then", "else", "left", "right", "trace"]
_SYMBOLS = [":", "=", "\\", "#", "[", "]", ",", "$", "{", "}", "(", ")"]
_ESCAPES = {"n": "\n", "t": "\t", "r": "\r", "\\": "\\", '"': '"', "'": "'"}
_MAX_DIGITS = 1000

_BEFORE_AN_ARGUMENT = ("NAME", "NUMBER", "STRING", ")", "]", "}", "left", "right", "trace")
_OPEN_ENDED = {"\\": "a lambda", "#": "a lambda", "if": "an 'if'", "let": "a 'let'"}

WORD = r"[A-Za-z][A-Za-z0-9_']*"


def lexicon_of(words: Iterable[str]) -> Lexicon:
    """A lexicon with the spaces and comments that both languages have."""
    lexicon = Lexicon(words)
    lexicon.skip(r"[ \t\r\n]+|--[^\n]*")
    lexicon.comment("{-", "-}", nests=True)
    return lexicon


_lexicon = lexicon_of([*_KEYWORDS, *_SYMBOLS])
_lexicon.name("NAME", WORD)
_lexicon.name("ARROW", "->|→")


@_lexicon.token("NUMBER", r"[0-9]+")
def _number(text: str) -> int:
    digits = text.lstrip("0") or "0"
    if len(digits) > _MAX_DIGITS:
        raise Rejection(f"this number is longer than the limit of {_MAX_DIGITS:,} digits")
    return int(digits)


@_lexicon.token("STRING", r'"(?:[^"\\\n]++|\\.)*+"')
def _string(text: str) -> str:
    return unquoted(text, _unescape, escape="[0-9]+|.")


_lexicon.forbid('"', "this string does not end on its line")


def _unescape(word: str) -> str:
    if word in _ESCAPES:
        return _ESCAPES[word]
    if word[0] not in "0123456789":
        known = " ".join(f"\\{letter}" for letter in _ESCAPES)
        raise Rejection(f"unknown escape '\\{word}'; use {known}, or \\ and a decimal code")
    code = natural_up_to(LARGEST_CHARACTER, word)
    if code is None:
        raise Rejection(f"a character's code is at most {LARGEST_CHARACTER}")
    return chr(code)


def scan(source: Source) -> Iterator[Token]:
    return _mark_definitions(_check_arguments(_lexicon.scan(source)))


def _check_arguments(tokens: Iterable[Token]) -> Iterator[Token]:
    """The grammar refuses `f \\x -> x` too, but could not say how to mend it."""
    previous = ""
    for token in tokens:
        if previous in _BEFORE_AN_ARGUMENT and token.kind in _OPEN_ENDED:
            problem = f"as an argument, {_OPEN_ENDED[token.kind]} needs parentheses"
            raise Rejection(problem, token.span)
        previous = token.kind
        yield token


def _mark_definitions(tokens: Iterable[Token]) -> Iterator[Token]:
    """Turn each name that starts a definition into a `DEFINITION`.

    In `a = f x b = 1`, only the `=` shows that `b` is no argument: one token too late for an LALR
    parser. The exception is an `=` that ends an annotation, as in `a : f x = 1`.
    """
    unclosed = ["program"]  # and each `let` before its `in`, and each `:` before its `=`
    for token, following in pairwise(chain(tokens, [None])):
        assert token is not None
        if token.kind in ("let", ":"):
            unclosed.append(token.kind)
        elif (unclosed[-1], token.kind) in (("let", "in"), (":", "=")):
            unclosed.pop()
        is_defined = following and following.kind in ("=", ":") and unclosed[-1] != ":"
        yield token._replace(kind="DEFINITION") if token.kind == "NAME" and is_defined else token
