"""A stage's text as lines, in which each run of characters knows the source text it came from."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from nanopass import Language, Node, Span
from nanopass.text.printer import Extent, to_mapped_text
from stepwell.support_code import is_support, name_of

Run = tuple[str, Span | None]


class Line(NamedTuple):
    runs: Sequence[Run]
    definition: Node | None  # the function, datum or type that it is part of
    opens: Node | None = None  # the outermost node that starts on it and has its own line

    @property
    def text(self) -> str:
        return "".join([text for text, _ in self.runs])


def lines_of_stage(tree: Node, language: Language) -> list[Line]:
    """The text is that of the stage's dump."""
    text, extents = to_mapped_text(tree, language)
    definitions = set(_definitions(tree))
    openings = {start: (node, end) for node, start, end in extents if node.starts_line}
    lines: list[Line] = []
    definition, definition_end, offset = None, 0, 0
    for runs in _split_at_newlines(_runs(text, extents)):
        line = "".join([text for text, _ in runs])
        opened, end = openings.get(offset + len(line) - len(line.lstrip(" [")), (None, 0))
        if offset >= definition_end:
            definition, definition_end = (opened, end) if opened in definitions else (None, 0)
        lines.append(Line(runs, definition, opened))
        offset += len(line) + 1
    return lines


def lines_of_listing(tree: Node, listing: Sequence[tuple[str, Node | None]]) -> list[Line]:
    """The target's text, given each line's node. A blank line ends a definition."""
    definitions = set(_definitions(tree))
    lines: list[Line] = []
    definition = None
    for text, node in listing:
        definition = node if node in definitions else definition
        span = node.span if node else None
        lines += [Line([(each, span)], definition) for each in text.split("\n")]
        definition = definition if text else None
    return lines


def is_function(node: Node | None) -> bool:
    """Whether a definition holds code, as opposed to data or a type."""
    if node is None or not node.starts_line:
        return False
    value = getattr(node, "value", None)  # as in `var f = fun ...`
    return node.form.unit or hasattr(node, "body") or hasattr(value, "body")


def _definitions(tree: Node) -> Iterator[Node]:
    """The named members of the program or of its modules, and the outermost other functions.

    A module of support code counts as one definition.
    """
    pending = [(member, True) for member in tree.children()]
    while pending:
        node, is_member = pending.pop()
        holds_units = any(child.form.unit for child in node.children())
        is_module = holds_units and not is_support(node)
        if name_of(node) and not is_module and (is_member or is_function(node)):
            yield node
        else:
            pending += [(child, is_module) for child in node.children()]


def _runs(text: str, extents: Sequence[Extent]) -> list[Run]:
    """Cut the text wherever the span of the innermost node changes.

    Extents come children first, so read backwards they give parents first, from right to left.
    """
    runs: list[Run] = []
    around: list[tuple[int, Span | None]] = [(0, None)]  # where each open node starts
    position = len(text)

    def cut_at(offset: int, span: Span | None) -> None:
        nonlocal position
        if offset < position:
            runs.append((text[offset:position], span))
            position = offset

    for node, start, end in reversed(extents):
        if node.span is None:
            continue
        while around[-1][0] >= end:
            cut_at(*around.pop())
        if node.span != around[-1][1]:
            cut_at(end, around[-1][1])
            around.append((start, node.span))
    while around:
        cut_at(*around.pop())
    return runs[::-1]


def _split_at_newlines(runs: Sequence[Run]) -> Iterator[list[Run]]:
    line: list[Run] = []
    for text, span in runs:
        *finished, rest = text.split("\n")
        for end in finished:
            yield [*line, (end, span)] if end else line
            line = []
        if rest:
            line.append((rest, span))
