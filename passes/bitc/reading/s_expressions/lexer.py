"""The tokens of an S-expression, nested by its brackets."""

import re

from languages.bitc.expressions import Literal
from languages.bitc.surface.tokens import Group, Keyword, Word
from nanopass import Rejection, Source, Span, at
from nanopass.limits import MAX_NESTING
from nanopass.parsing import Lexicon, Token
from nanopass.parsing.lexicon import stray_character
from passes.bitc.reading.literal_text import FLOAT, add_shared_rules, integer, real
from passes.bitc.reading.words import canonical

_PLAIN = r"""(?!//|/\*)[^ \t\n()\[\]{}.,:;'"^]"""
_TRAILING_COMMENT = re.compile(r"(?:[ \t]|/\*.*?\*/)*+;.*")
_INNER_HYPHEN = re.compile(r"(?<=[^\W_])-(?=[^\W_])")


def _spelling(name: str) -> str:
    return canonical(_INNER_HYPHEN.sub("_", name))


lexicon = Lexicon(words=[*"()[].,:"])
add_shared_rules(lexicon, _spelling)
lexicon.skip(r";[^\n]*")
lexicon.token("LITERAL", f"-?{FLOAT}(?!{_PLAIN})")(real)
lexicon.token("LITERAL", f"-?(?:0x[0-9a-fA-F]+|(?:0[ob])?[0-9]+)(?!{_PLAIN})")(integer)
lexicon.name("DEREF", r"(?<=[^\W_]|[)\]^])\^")


@lexicon.token("NAME", rf"(?:{_PLAIN}|(?<![^\W_])\^)+")
def _identifier(text: str) -> str:
    for each in text:
        if not each.isprintable() or each in "‘’“”":
            raise Rejection(stray_character(each))
    return _spelling(text)


def read_group(source: Source, start: int) -> tuple[Group, int]:
    """Read from the `(` at `start` to its match. Also gives the offset to go on from."""
    unclosed: list[tuple[Token, list[Word | Keyword | Group | Literal]]] = []
    for token in lexicon.scan(source, start):
        if token.kind in ("(", "["):
            if len(unclosed) == MAX_NESTING:
                raise Rejection(f"this nests deeper than the limit of {MAX_NESTING:,}", token.span)
            unclosed.append((token, []))
        elif token.kind in (")", "]"):
            group = _close(*unclosed.pop(), token)
            if not unclosed:
                comment = _TRAILING_COMMENT.match(source.text, token.span.end)
                return group, comment.end() if comment else token.span.end
            unclosed[-1][1].append(group)
        elif isinstance(token.value, Literal):
            unclosed[-1][1].append(token.value)
        else:
            form = Word if token.kind == "NAME" else Keyword
            with at(token.span):
                unclosed[-1][1].append(form(str(token.value)))
    opening, _ = unclosed[-1]
    raise Rejection(f"this '{opening.kind}' is never closed", opening.span)


def _close(opening: Token, tokens: list[Word | Keyword | Group | Literal], closing: Token) -> Group:
    if opening.kind + closing.kind not in ("()", "[]"):
        problem = f"this '{closing.kind}' does not match the '{opening.kind}' on line"
        raise Rejection(f"{problem} {opening.span.line}", closing.span)
    source, start, _ = opening.span
    attached = start > 0 and source.text[start - 1] not in " \t\n([,:"
    with at(Span(source, start, closing.span.end)):
        return Group(tokens, square=opening.kind == "[", attached=attached)
