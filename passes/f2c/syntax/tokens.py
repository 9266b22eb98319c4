"""F2C's tokens. A few tokens of lookahead tell `f<x>(...)` from `f < x`."""

from collections.abc import Iterator, Sequence

from languages.f2c.operators import MAX_INT
from languages.f2c.types import Mention
from nanopass import Rejection, Source, Span, at
from nanopass.parsing import Lexicon, Token
from nanopass.parsing.numbers import natural_up_to

_KEYWORDS = "else fix fun func if in int let list nil proc return var"
_SYMBOLS = "( ) [ ] { } , ; : . = + - * / % == != < <= > >="
_ENDS_A_PRIMARY = {"NAME", "NUMBER", "nil", ")", "}"}
_FOLLOWS_EFFECT_ARGUMENTS = {"(", ")", ",", ";", "<", "in"}

_lexicon = Lexicon(words=f"{_KEYWORDS} {_SYMBOLS}".split())
_lexicon.skip(r"[ \t\n\r\f\v]+")
_lexicon.skip(r"//[^\n]*")
_lexicon.comment("/*", "*/")
_lexicon.name("NAME", r"[A-Za-z_][A-Za-z0-9_]*")


@_lexicon.token("NUMBER", r"[0-9]+")
def _number(text: str) -> int:
    value = natural_up_to(MAX_INT, text)
    if value is None:
        raise Rejection(f"this number is larger than the largest int, {MAX_INT}")
    return value


def tokens_of(source: Source) -> Iterator[Token]:
    """The tokens, with the `<x, y>` of each effect application made into one."""
    tokens = list(_lexicon.scan(source))
    position, previous = 0, ""
    while position < len(tokens):
        taken = tokens[position : position + 1]
        if taken[0].kind == "<" and previous in _ENDS_A_PRIMARY:
            taken = _effect_arguments(tokens, position) or taken
        token = taken[0] if len(taken) == 1 else _joined(taken)
        yield token
        position, previous = position + len(taken), token.kind


def _effect_arguments(tokens: list[Token], start: int) -> list[Token]:
    """The tokens of the run of `< id,+ >` at `start`, if it is an effect application.

    The run is judged whole, since `<p><q> fun` may start the statement after a proc's `}`.
    """

    def kind(position: int) -> str:
        return tokens[position].kind if position < len(tokens) else ""

    end = start
    while kind(end) == "<":
        last = end + 1
        while kind(last) == "NAME" and kind(last + 1) == ",":
            last += 2
        if kind(last) != "NAME" or kind(last + 1) != ">":
            break
        end = last + 2
    return tokens[start:end] if kind(end) in _FOLLOWS_EFFECT_ARGUMENTS else []


def _joined(tokens: Sequence[Token]) -> Token:
    mentions = []
    for name in [token for token in tokens if token.kind == "NAME"]:
        with at(name.span):
            mentions.append(Mention(str(name.value)))
    first, last = tokens[0].span, tokens[-1].span
    return Token("EFFECT_ARGUMENTS", mentions, Span(first.source, first.start, last.end))
