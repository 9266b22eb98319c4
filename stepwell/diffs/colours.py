"""Make text safe to show, and colour it for a terminal."""

import os
import re
from itertools import groupby
from typing import TextIO

from rich.style import Style

# Control characters, the marks that reorder text, and bytes that were not UTF-8.
_INVISIBLE = re.compile("[\0-\x08\x0b-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ufeff\ud800-\udfff]")
_WORD = re.compile(r"[\w.%$-]+|\s+|.")
_LINE_STYLES = {"-": "red", "+": "green", "@": "cyan"}


def visible(text: str) -> str:
    """Spell out what would move the cursor or hide a change."""
    return _INVISIBLE.sub(lambda match: ascii(match[0])[1:-1], text)


class Painter:
    def __init__(self, in_colour: bool) -> None:
        self.in_colour = in_colour

    @classmethod
    def for_stream(cls, stream: TextIO) -> "Painter":
        is_able = stream.isatty() and os.environ.get("TERM") != "dumb"
        return cls(is_able and not os.environ.get("NO_COLOR"))

    def text(self, text: str, style: str) -> str:
        return Style.parse(style).render(visible(text)) if self.in_colour else visible(text)

    def diff(self, diff: str) -> list[str]:
        """Where lines are replaced one for one, the words that differ stand out."""
        lines = diff.split("\n")[:-1]
        if not self.in_colour:
            return [visible(line) for line in lines]
        painted = [self.text(line, "bold") for line in lines[:2]]
        runs = [list(run) for _, run in groupby(lines[2:], key=lambda line: line[0])]
        padded = [[], *runs, []]
        for previous, run, following in zip(padded, runs, padded[2:], strict=False):
            sign = run[0][0]
            others = {"-": following, "+": previous}.get(sign, [])
            if len(others) == len(run) and others[0][0] in "+-":
                painted += map(self._against, run, others)
            else:
                painted += [self.text(line, _LINE_STYLES.get(sign, "none")) for line in run]
        return painted

    def _against(self, line: str, other: str) -> str:
        style = _LINE_STYLES[line[0]]
        kept = set(_WORD.findall(other[1:]))
        parts = groupby(_WORD.findall(line[1:]), key=lambda word: word in kept or word.isspace())
        return self.text(line[0], style) + "".join(
            self.text("".join(words), style if is_kept else f"reverse {style}")
            for is_kept, words in parts
        )
