"""The tokens that the layout has put out so far, written and inserted."""

from languages.bitc.expressions import Literal
from languages.bitc.surface.tokens import Group, Inserted, Keyword, Line, Token, Word
from nanopass import Source, Span
from nanopass.parsing import Token as Lexeme
from nanopass.source import here


class Output:
    def __init__(self, source: Source, start: int) -> None:
        self.source = source
        self.end = start  # of the last written token, which is where an inserted one stands
        self.tokens: list[Token] = []
        self.kinds = [";"]  # of the tokens, after a semicolon that stands for the file's start

    @property
    def last(self) -> str:
        return self.kinds[-1]

    def add(self, kind: str, token: Token) -> None:
        self.tokens.append(token)
        self.kinds.append(kind)
        self.end = token.span.end if token.span else self.end

    def emit(self, kind: str, lexeme: Lexeme) -> None:
        here.span = lexeme.span
        if isinstance(lexeme.value, Literal):
            self.add(kind, lexeme.value)
        else:
            self.add(kind, (Word if kind == "NAME" else Keyword)(str(lexeme.value)))

    def insert(self, text: str) -> None:
        here.span = Span(self.source, self.end, self.end)
        self.add(text, Inserted(text))

    def emit_item(self, group: Group) -> None:
        if self.last not in (";", "{"):
            self.insert(";")
        self.add("S_EXPRESSION", group)
        self.insert(";")

    def drop_semicolons(self) -> None:
        while self.tokens and self.last == ";":
            del self.tokens[-1], self.kinds[-1]

    def lines(self) -> list[Line]:
        """Only so that a dump looks like the file."""
        text = self.source.text
        lines: list[list[Token]] = []
        line_end = -1
        for token in self.tokens:
            if token.span and token.span.start > line_end:
                lines.append([])
                line_feed = text.find("\n", token.span.start)
                line_end = line_feed if line_feed >= 0 else len(text)
            lines[-1].append(token)
        return [Line(line) for line in lines]
