"""Read a file's tokens, and insert the braces and semicolons that its indentation stands for.

Only the layout can tell where an item starts, and so whether a `(` starts an S-expression. That is
why it drives the two lexers, and does not work on a finished list of tokens.
"""

import re
from collections.abc import Iterator

from languages.bitc.expressions import Literal
from languages.bitc.surface.tokens import Inserted, Keyword, Line, Token, TokenFile, Word
from nanopass import Source, Span, at
from nanopass.parsing import Token as Lexeme
from nanopass.source import here
from passes.bitc.reading.block_lexer import lexicon
from passes.bitc.reading.blocks import Blocks, Holds, Open
from passes.bitc.reading.words import BLOCK_KEYWORDS

# What each construct waits for after its first keyword, and after each later one.
_STARTS = {
    "if": ("then",), "when": ("do", "then"), "unless": ("do",), "let": ("in",), "letrec": ("in",),
    "loop": ("until",), "switch": ("case", "otherwise"), "try": ("catch",), "label": ("in",),
    "def": ("in",),
}  # fmt: skip
_GOES_ON = {
    ("if", "then"): ("else",), ("loop", "until"): ("in",), ("try", "catch"): ("case", "otherwise"),
}  # fmt: skip
_CONTINUING = frozenset(["then", "else", "case", "otherwise", "catch", "until", "in", "is", "do"])
_OPENS = {
    **dict.fromkeys(["in", "then", "else", "do", "try", "otherwise", "="], Holds.STATEMENTS),
    **dict.fromkeys(["let", "letrec", "switch"], Holds.BINDINGS),
    "loop": Holds.STEPPERS,
}
_BODIES = {
    **dict.fromkeys(["", "module", "interface"], Holds.ITEMS),
    **dict.fromkeys(["struct", "object", "exception", "trait"], Holds.FIELDS),
    **dict.fromkeys(["union", "repr"], Holds.CONSTRUCTORS),
    "instance": Holds.BINDINGS,
}
_BODIES_FOLLOW = (Holds.ITEMS, Holds.CONSTRUCTORS)  # where a `{` can only open a body
_ITEMS = frozenset([*_BODIES, "def", "import", "provide"]) - {""}
_ITEM_PREFIXES = frozenset(["boxed", "unboxed", "opaque", "closed"])
_BEFORE_TYPE = frozenset([":", "->", "(", ",", "mutable", "const", "ByRef", "ArrayRef"])

_DOTTED_NAME = re.compile(r"\s+(?!is\b(?![-.]))([A-Za-z_][-\w]*(?:\.[A-Za-z_][-\w]*)*)", re.ASCII)
_VERSION = re.compile(r'[ \t]+"?((?:(?!//|/\*)[^\s";{}])+)"?')
_TRAILING_COMMENT = re.compile(r"(?:[ \t]|/\*.*?\*/)*+;.*")
_AFTER_FIELD = re.compile(r"\s*(?::(?!=)|==)")
_BINDING = re.compile(r"\s*\w+\s*(?::[^=;\n]+)?=(?!=)")


def lay_out(source: Source, start: int = 0, end: int | None = None) -> TokenFile:
    """The tokens of a file, or of the items between two of its offsets."""
    with at(Span(source, start, start)):
        tokens = _Layout(source, start).run(len(source.text) if end is None else end)
    with at(Span(source, start, start)):
        return TokenFile(source.name, _in_lines(tokens, source))


def _in_lines(tokens: list[Token], source: Source) -> list[Line]:
    """Only so that a dump looks like the file."""
    lines: list[list[Token]] = []
    line_end = -1
    for token in tokens:
        if token.span and token.span.start > line_end:
            lines.append([])
            line_end = source.text.find("\n", token.span.start) % (len(source.text) + 1)
        lines[-1].append(token)
    return [Line(line) for line in lines]


class _Layout:
    def __init__(self, source: Source, start: int) -> None:
        self.source = source
        self.blocks = Blocks(lambda: self.insert("}"))
        self.output: list[Token] = []
        self.last = ";"  # the kind of the last token in the output
        self.opener: str | None = "file"  # a keyword whose block starts with the next token
        self.opened = Holds.ITEMS  # what that block holds
        self.item = ""  # the keyword of the item that is being read
        self.line_start = start
        self.resume_at(start)

    def resume_at(self, offset: int) -> None:
        self.end = offset  # of the last token read
        self.lexemes: Iterator[Lexeme] = iter(lexicon.scan(self.source, offset))

    def run(self, stop: int) -> list[Token]:
        while (lexeme := next(self.lexemes, None)) and lexeme.span.start < stop:
            line_feed = self.source.text.rfind("\n", self.end, lexeme.span.start)
            self.line_start = max(self.line_start, line_feed + 1)
            kind = self.kind_of(lexeme)
            self.place(kind, lexeme.span.start - self.line_start, starts_line=line_feed >= 0)
            if kind in ("NAME", "LITERAL") and self.last != ";":
                self.emit(kind, lexeme)  # most tokens open and close nothing
            elif kind == "(" and self.starts_s_expression():
                self.s_expression(lexeme.span.start)
            else:
                self.before(kind, lexeme.span.end)
                self.emit(kind, lexeme)
                self.after(kind)
        if self.opener not in (None, "file", "{", "="):
            self.insert("{")
            self.insert("}")
        self.blocks.unwind_to(lambda entry: not (entry.is_implicit or entry.is_construct))
        return self.output

    def kind_of(self, lexeme: Lexeme) -> str:
        """A keyword may name a field, or a foreign function."""
        kind = lexeme.kind
        if kind not in BLOCK_KEYWORDS or self.opener == "file":
            return kind
        if self.last == "." or (self.last == "external" and self.line_start <= self.end):
            return "NAME"
        has_fields = _BODIES.get(self.item) in (Holds.FIELDS, Holds.CONSTRUCTORS)
        is_field = has_fields and _AFTER_FIELD.match(self.source.text, lexeme.span.end)
        return "NAME" if is_field and kind not in ("fill", "reserved") else kind

    def place(self, kind: str, column: int, starts_line: bool) -> None:
        """Insert what the token's position calls for."""
        if self.opener and self.start_block(kind, column, starts_line):
            return
        if not starts_line or kind in (",", ")", "]") or self.last in (",", "(", "["):
            return
        self.blocks.unwind_right_of(column)
        top = self.blocks.top
        is_body = kind == "{" and (top.keyword == "def" or top.holds in _BODIES_FOLLOW)
        is_condition = kind == "where" and top.holds is Holds.CONSTRUCTORS
        goes_on = kind in _CONTINUING or kind == "}" or is_body or is_condition
        if column <= top.column and not goes_on and self.last not in ("=", ":=", ";"):
            self.insert(";")

    def start_block(self, kind: str, column: int, starts_line: bool) -> bool:
        """Whether the token is the first of a block, or the `{` of one."""
        opener, self.opener = self.opener, None
        waits_for = ("then",) if self.opened is Holds.STEPPERS else ()
        if opener in ("file", "{"):
            self.blocks.stack.append(Open(self.opened, column, (*waits_for, "}")))
            return True
        if kind == "{" and opener != "=":
            self.opener = "before {"
            return True
        is_inside = column > self.blocks.top.column
        if opener == "=" and not (starts_line and is_inside and kind != "{"):
            return False
        if opener == "else" and kind == "if" and not starts_line:
            return False
        self.insert("{")
        if is_inside:
            self.blocks.stack.append(Open(self.opened, column, waits_for, is_implicit=True))
        else:
            self.insert("}")
        return is_inside

    def before(self, kind: str, end: int) -> None:
        """End the blocks and constructs that the token cannot continue."""
        blocks = self.blocks
        if kind in _CONTINUING:
            while self.last == ";" and len(self.output) > 1 and _is_semicolon(self.output[-1]):
                self.output.pop()
            self.continue_construct(kind)
            return
        if self.last == ";" and kind != ";":
            blocks.drop_constructs()
            if blocks.top.holds is Holds.ITEMS:
                self.item = ""
        if kind in (")", "]", "}"):
            if blocks.unwind_for(kind) and len(blocks.stack) > 1:
                blocks.stack.pop()
        elif kind == ",":
            blocks.unwind_to(lambda entry: entry.keyword in ("(", "[", "case"))
        elif kind == ";" and _BINDING.match(self.source.text, end):
            blocks.unwind_to(lambda entry: entry.holds in (Holds.BINDINGS, Holds.STEPPERS))
        elif kind == "where" and self.item == "repr" and blocks.top.holds is not Holds.ITEMS:
            blocks.unwind_to(lambda entry: entry.holds is Holds.CONSTRUCTORS)
        elif self.interrupts_item(kind, end) and blocks.unwind_to_items():
            self.insert(";")
            self.item = ""

    def continue_construct(self, keyword: str) -> None:
        blocks = self.blocks
        if keyword == "is" or not blocks.unwind_for(keyword) or not blocks.top.is_construct:
            return
        if keyword == "case":
            blocks.wait("case", "in")
        elif following := _GOES_ON.get((blocks.stack.pop().keyword, keyword)):
            blocks.wait(keyword, *following)

    def interrupts_item(self, kind: str, end: int) -> bool:
        """Whether an item starts here, though no semicolon ended the one before."""
        if kind in ("boxed", "unboxed", "exception"):
            is_start = self.last not in _BEFORE_TYPE and not self.source.text.startswith("(", end)
        elif kind == "where":
            is_start = self.last == "}" or self.item not in _BODIES
        else:
            is_start = kind in _ITEMS or kind in _ITEM_PREFIXES
        return is_start and self.last not in (";", "{") and self.last not in _ITEM_PREFIXES

    def after(self, kind: str) -> None:
        """Open what the token opens."""
        blocks, top = self.blocks, self.blocks.top
        if kind in _ITEMS and top.holds is Holds.ITEMS and not self.item:
            self.item = kind
        if kind in ("=", "{") and top.keyword == "def":
            blocks.stack.pop()
        if kind in ("(", "["):
            closing = ")" if kind == "(" else "]"
            blocks.stack.append(Open(Holds.OPERANDS, top.column, (closing,), keyword=kind))
        elif kind in ("{", "is"):
            if self.opener != "before {":
                self.opened = self.body_inside(top.holds)
            self.opener = kind
            if self.opened is Holds.ITEMS:
                self.item = ""
        elif kind in ("import", "provide", "interface", "module"):
            self.raw_word(_DOTTED_NAME)
        elif kind == "version":
            self.raw_word(_VERSION)
            self.insert(";")
        if kind in _STARTS:
            blocks.wait(kind, *_STARTS[kind])
        if kind in _OPENS and (kind != "=" or self.item in ("def", "instance", "")):
            self.opener, self.opened = kind, _OPENS[kind]

    def body_inside(self, outer: Holds) -> Holds:
        if outer is Holds.ITEMS:
            return _BODIES.get(self.item, Holds.STATEMENTS)
        return Holds.FIELDS if outer is Holds.CONSTRUCTORS else Holds.STATEMENTS

    def raw_word(self, pattern: re.Pattern[str]) -> None:
        """Interface names and versions follow rules of their own."""
        if found := pattern.match(self.source.text, self.end):
            self.emit("NAME", Lexeme("NAME", found[1], Span(self.source, *found.span(1))))
            self.resume_at(found.end())

    def starts_s_expression(self) -> bool:
        is_between = self.last in (";", "{") or self.item in ("import", "provide")
        is_after_body = self.last == "}" and self.item != "def"
        return self.blocks.top.holds is Holds.ITEMS and (is_between or is_after_body)

    def s_expression(self, start: int) -> None:
        from passes.bitc.reading.s_expression_lexer import read_group  # few programs need both

        if self.last not in (";", "{"):
            self.insert(";")
        group, end = read_group(self.source, start)
        self.output.append(group)
        self.line_start = self.source.text.rfind("\n", self.line_start, end) + 1 or self.line_start
        comment = _TRAILING_COMMENT.match(self.source.text, end)
        self.resume_at(comment.end() if comment else end)
        self.blocks.drop_constructs()
        self.insert(";")

    def emit(self, kind: str, lexeme: Lexeme) -> None:
        here.span = lexeme.span
        if isinstance(lexeme.value, Literal):
            self.output.append(lexeme.value)
        else:
            self.output.append((Word if kind == "NAME" else Keyword)(str(lexeme.value)))
        self.last, self.end = kind, lexeme.span.end

    def insert(self, text: str) -> None:
        here.span = Span(self.source, self.end, self.end)
        self.output.append(Inserted(text))
        self.last = text


def _is_semicolon(token: Token) -> bool:
    return isinstance(token, Keyword | Inserted) and token.text == ";"
