"""Read a file's tokens one at a time, and say where on its line each stands.

Only the layout can tell where an item starts, and so whether a `(` starts an S-expression. That is
why it steers the two lexers through this, and does not work on a finished list of tokens.
"""

import re
from collections.abc import Iterator
from typing import NamedTuple

from languages.bitc.surface.tokens import Group
from nanopass import Source, Span
from nanopass.parsing import Token as Lexeme
from passes.bitc.reading.block_syntax.lexer import lexicon

# These two follow rules of their own. `module is` has no name.
DOTTED_NAME = r"(?a)(?!is\b(?![-.]))[A-Za-z_][-\w]*(?:\.[A-Za-z_][-\w]*)*"
VERSION = r'"[^"\n]*"|[0-9][-+.\w]*'


class Position(NamedTuple):
    column: int
    starts_line: bool


class Scanner:
    def __init__(self, source: Source, start: int, stop: int) -> None:
        self.source = source
        self.stop = stop
        self.line_start = start
        self.end = start  # of the last token read
        self.lexemes = iter(lexicon.scan(source, start))

    def __iter__(self) -> Iterator[tuple[Lexeme, Position]]:
        while (lexeme := next(self.lexemes, None)) and lexeme.span.start < self.stop:
            previous_line = self.line_start
            self.move_to(lexeme.span.end)
            column = lexeme.span.start - self.line_start
            yield lexeme, Position(column, starts_line=self.line_start > previous_line)

    def move_to(self, offset: int) -> None:
        self.line_start = self.source.text.rfind("\n", self.end, offset) + 1 or self.line_start
        self.end = offset

    def resume_at(self, offset: int) -> None:
        self.move_to(offset)
        self.lexemes = iter(lexicon.scan(self.source, offset))

    def peek(self) -> Lexeme | None:
        return next(iter(lexicon.scan(self.source, self.end)), None)

    def kinds_ahead(self) -> Iterator[str]:
        """The kinds of the next token and of the rest of its line. None of them is taken."""
        end = None
        for lexeme in lexicon.scan(self.source, self.end):
            if end and "\n" in self.source.text[end : lexeme.span.start]:
                return
            end = lexeme.span.end
            yield lexeme.kind

    def raw_word(self, pattern: str) -> Lexeme | None:
        """Take text that fits the pattern as one name, whatever the lexer would make of it."""
        following = self.peek()
        found = following and re.compile(pattern).match(self.source.text, following.span.start)
        if not found:
            return None
        self.resume_at(found.end())
        return Lexeme("NAME", found[0].strip('"'), Span(self.source, *found.span()))

    def s_expression(self, opening: Lexeme) -> Group:
        from passes.bitc.reading.s_expressions.lexer import read_group  # few programs need both

        group, end = read_group(self.source, opening.span.start)
        self.resume_at(end)
        return group
