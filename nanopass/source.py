"""Source files, and the spans of text that nodes come from."""

from bisect import bisect_right
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cached_property
from typing import NamedTuple


class Source:
    """A file's name, as the user wrote it, and its text with every line ending in LF."""

    def __init__(self, name: str, text: str) -> None:
        self.name = name
        self.text = text

    @cached_property
    def line_starts(self) -> list[int]:
        starts = [0]
        for line in self.text.split("\n")[:-1]:
            starts.append(starts[-1] + len(line) + 1)
        return starts

    def line_text(self, line: int) -> str:
        start = self.line_starts[line - 1]
        end = self.text.find("\n", start)
        return self.text[start:] if end < 0 else self.text[start:end]


class Span(NamedTuple):
    """The characters of `source` from `start` up to `end`."""

    source: Source
    start: int
    end: int

    @property
    def line(self) -> int:
        return bisect_right(self.source.line_starts, self.start)

    @property
    def column(self) -> int:
        """Counted in characters, from 1."""
        return self.start - self.source.line_starts[self.line - 1] + 1

    def __str__(self) -> str:
        return f"{self.source.name}:{self.line}:{self.column}"


class _Here:
    """Holds the span that every new node receives.

    Parsers and the traversal keep it on the text or node being worked on, which is how positions
    reach the last instruction with no help from the passes.
    """

    __slots__ = ("span",)

    def __init__(self) -> None:
        self.span: Span | None = None


here = _Here()


@contextmanager
def at(span: Span | None) -> Iterator[None]:
    """Give `span` to the nodes built, and the errors raised, inside the block."""
    outer = here.span
    here.span = span or outer
    try:
        yield
    finally:
        here.span = outer
