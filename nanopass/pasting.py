"""Name the characters that come with text from a PDF or word processor, and pass for plain ones."""

import unicodedata

from nanopass.errors import Note
from nanopass.source import Span

_LOOKALIKES = {"'": "‘’‚′´", '"': "“”„″«»", "-": "‐‑‒–—−", "*": "∗", "~": "∼˜", "^": "ˆ"}


def title_of(character: str) -> str:
    return f"U+{ord(character):04X} {unicodedata.name(character, '')}".strip()


def as_pasted(character: str) -> str | None:
    """What the character is and what to do about it, if it looks pasted."""
    if mend := _mend_for(character):
        return f"{title_of(character)}, perhaps pasted from a PDF or word processor; {mend}"
    return None


def _mend_for(character: str) -> str | None:
    if character.isascii():
        return None
    if unicodedata.category(character) == "Zs":
        return "type a plain space"
    if unicodedata.category(character) == "Cf":
        return "it cannot be seen, so type the line again"
    for plain, lookalikes in _LOOKALIKES.items():
        if character in lookalikes:
            return f"type a plain {plain}"
    plain = unicodedata.normalize("NFKC", character)  # of a ligature, or a full-width form
    return f"type a plain {plain}" if plain.isascii() else None


def notes_on_pasting(span: Span) -> list[Note]:
    """For an error that such a character may cause from afar, as a curly closing quote does.

    The note is on the first one from the span's start to the end of its line.
    """
    rest = span.source.line_text(span.line)[span.column - 1 :]
    for offset, character in enumerate(rest, span.start):
        if description := as_pasted(character):
            return [Note(f"this is {description}", Span(span.source, offset, offset + 1))]
    return []
