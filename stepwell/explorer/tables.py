"""The stages as tables that hold each thing once, since a pass leaves most lines as they were.

    stage  a list of parts                          part  a definition, or the text between two
    line   [text, span, text, span, ...]            span  [source, start, end]; number 0 is none

Each refers to the next by its number. `web/scripts/program.js` reads them.
"""

import json
from collections.abc import Hashable, Sequence
from itertools import groupby
from typing import Generic, TypeVar

from nanopass import Source, Span
from stepwell.explorer.graphs import flow_graph, interference_graph
from stepwell.explorer.lines import Line, is_function
from stepwell.explorer.regions import Palette
from stepwell.support_code import name_of

T = TypeVar("T", bound=Hashable)


class Table(Generic[T]):
    def __init__(self) -> None:
        self.numbers: dict[T, int] = {}

    def number(self, entry: T) -> int:
        return self.numbers.setdefault(entry, len(self.numbers))

    @property
    def entries(self) -> list[T]:
        return list(self.numbers)


class Tables:
    def __init__(self) -> None:
        self.sources = Table[Source]()
        self.spans = Table[Span | None]()
        self.lines = Table[tuple[str | int, ...]]()
        self.parts = Table[str]()  # as JSON, which can be hashed
        self.stages = Table[tuple[int, ...]]()
        self.palette = Palette()
        self.spans.number(None)

    def add_stage(self, lines: Sequence[Line]) -> int:
        groups = groupby(lines, key=lambda line: line.definition)
        return self.stages.number(tuple(self._add_part(list(group)) for _, group in groups))

    def _add_part(self, lines: Sequence[Line]) -> int:
        definition = lines[0].definition
        name, text = name_of(definition), "\n".join([line.text for line in lines])
        nodes = [definition] if definition else [line.opens for line in lines if line.opens]
        has_structure = lines[0].opens is not None  # which the target's text has not
        part = {
            "name": name,
            "isFunction": is_function(definition),
            "span": self.spans.number(definition.span if definition else None),
            "lines": [self._add_line(line) for line in lines],
            "regions": self.palette.colours_in(name, nodes, text),
            "flow": flow_graph(definition, lines) if has_structure else None,
            "interference": interference_graph(definition) if has_structure else None,
        }
        return self.parts.number(json.dumps(part))

    def _add_line(self, line: Line) -> int:
        entry: list[str | int] = []
        for text, span in line.runs:
            entry += text, self.spans.number(span)
        return self.lines.number(tuple(entry))

    def as_data(self) -> dict[str, object]:
        spans = [
            span and (self.sources.number(span.source), span.start, span.end)
            for span in self.spans.entries
        ]
        return {
            "spans": spans,
            "lines": self.lines.entries,
            "parts": [json.loads(part) for part in self.parts.entries],
            "stages": self.stages.entries,
        }
