"""Whose fault it is: the program's (`Rejection`), the user's (`UsageError`) or a pass's."""

import unicodedata
from collections.abc import Sequence
from typing import NamedTuple

from nanopass.source import Span, here

_QUOTED_WIDTH = 120


class Note(NamedTuple):
    """A remark under an error, such as where a value was first consumed."""

    message: str
    span: Span | None = None


class StepwellError(Exception):
    """An error whose `str` is a complete report for the user."""

    exit_status = 70


class Rejection(StepwellError):
    """The program is wrong. Without a span, the error points at the node being worked on."""

    exit_status = 1

    def __init__(self, message: str, span: Span | None = None, notes: Sequence[Note] = ()) -> None:
        super().__init__(message)
        self.message = message
        self.span = span or here.span
        self.notes = tuple(notes)

    def __str__(self) -> str:
        return diagnostic("error", self.message, self.span, self.notes)


class UsageError(StepwellError):
    """The command is wrong, or a file or tool is missing. The message gives the mend."""

    exit_status = 2

    def __str__(self) -> str:
        return f"error: {self.args[0]}"


class DefinitionError(StepwellError):
    """A form, language, pass or pipeline is declared wrongly."""

    def __str__(self) -> str:
        return f"error: {self.args[0]}"


class PassFault(StepwellError):
    """A pass crashed, or made a program that breaks a rule of its target language."""

    def __init__(
        self, pass_name: str, rule: str, detail: str, node: str = "", span: Span | None = None
    ) -> None:
        super().__init__(pass_name, rule, detail)
        self.pass_name = pass_name
        self.rule = rule
        self.detail = detail
        self.node = node
        self.span = span

    def __str__(self) -> str:
        lines = [f"error: pass '{self.pass_name}' broke the rule '{self.rule}': {self.detail}"]
        if self.node:
            lines.append(f"  in the node {self.node}")
        if self.span:
            lines.append(diagnostic("note", "it comes from here", self.span))
        return "\n".join(lines)


def diagnostic(severity: str, message: str, span: Span | None, notes: Sequence[Note] = ()) -> str:
    """Format `FILE:LINE:COL: severity: message`, the source line with a caret, and the notes."""
    lines = [f"{span}: {severity}: {message}", _quote(span)] if span else [f"{severity}: {message}"]
    lines += [diagnostic("note", note.message, note.span) for note in notes]
    return "\n".join(lines)


def did_you_mean(word: str, known: Sequence[str]) -> str:
    """The tail of a message about a misspelt word; empty if nothing is close."""
    from difflib import get_close_matches

    close = get_close_matches(word, known, n=1)
    return f"; did you mean '{close[0]}'?" if close else ""


def _quote(span: Span) -> str:
    text = span.source.line_text(span.line)
    start = span.column - 1
    first = start - _QUOTED_WIDTH // 2 if start > _QUOTED_WIDTH - 20 else 0
    text, start = text[first : first + _QUOTED_WIDTH], start - first
    before = _visible(text[:start])
    marked = _visible(text[start : start + span.end - span.start])
    gutter = " " * len(str(span.line))
    caret = " " * _width(before) + "^" + "~" * (_width(marked) - 1)
    return f" {span.line} | {_visible(text)}\n {gutter} | {caret}"


def _visible(text: str) -> str:
    """Control characters would move the terminal's cursor, and the caret with it."""
    text = text.replace("\t", "    ")
    return "".join("\ufffd" if unicodedata.category(c) in ("Cc", "Cs") else c for c in text)


def _width(text: str) -> int:
    spacing = [c for c in text if not unicodedata.combining(c)]
    return sum(2 if unicodedata.east_asian_width(c) in "WF" else 1 for c in spacing)
