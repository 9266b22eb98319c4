"""Insert the braces and semicolons that a file's indentation stands for.

Each token goes through three steps. Its position may start a block, end some, or call for a
semicolon (`place`). It then ends what it cannot continue (`close_before`), and once it is put out
it opens what it opens (`open_after`).
"""

from languages.bitc.surface.tokens import TokenFile
from nanopass import Source, Span, at
from passes.bitc.reading.indentation import keywords as k
from passes.bitc.reading.indentation.blocks import Blocks, Holds
from passes.bitc.reading.indentation.output import Output
from passes.bitc.reading.indentation.scanner import DOTTED_NAME, VERSION, Position, Scanner
from passes.bitc.reading.words import BLOCK_KEYWORDS


def lay_out(source: Source, start: int = 0, end: int | None = None) -> TokenFile:
    """The tokens of a file, or of the items between two of its offsets."""
    scanner = Scanner(source, start, len(source.text) if end is None else end)
    output = Output(source, start)
    with at(Span(source, start, start)):
        _Layout(scanner, output).run()
    with at(Span(source, start, start)):
        return TokenFile(source.name, output.lines())


class _Layout:
    def __init__(self, scanner: Scanner, output: Output) -> None:
        self.scanner, self.output = scanner, output
        self.blocks = Blocks(lambda: output.insert("}"))
        self.opener: str | None = "file"  # a keyword whose block starts with the next token
        self.opened = Holds.ITEMS  # what that block holds
        self.item = ""  # the keyword of the item that is being read

    def run(self) -> None:
        for lexeme, position in self.scanner:
            kind = "NAME" if self.is_keyword_as_name(lexeme.kind, position) else lexeme.kind
            self.place(kind, position)
            if kind in ("NAME", "LITERAL") and self.output.last != ";":
                self.output.emit(kind, lexeme)  # most tokens open and close nothing
            elif kind == "(" and self.starts_s_expression():
                self.output.emit_item(self.scanner.s_expression(lexeme))
            else:
                self.close_before(kind)
                self.output.emit(kind, lexeme)
                self.open_after(kind)
        if self.opener not in (None, "file", "{", "="):
            self.output.insert("{")
            self.output.insert("}")
        self.blocks.unwind_to(lambda entry: entry.is_written)

    def is_keyword_as_name(self, kind: str, position: Position) -> bool:
        """A keyword may name a field, or a foreign function."""
        if kind not in BLOCK_KEYWORDS:
            return False
        if self.output.last == "." or (self.output.last == "external" and not position.starts_line):
            return True
        if k.BODIES.get(self.item) not in (Holds.FIELDS, Holds.CONSTRUCTORS):
            return False
        following = next(self.scanner.kinds_ahead(), None)
        return following == "==" or (following == ":" and kind not in ("fill", "reserved"))

    def starts_s_expression(self) -> bool:
        is_between = self.output.last in (";", "{") or self.item in ("import", "provide")
        is_after_body = self.output.last == "}" and self.item != "def"
        return self.blocks.top.holds is Holds.ITEMS and (is_between or is_after_body)

    def continues(self, kind: str) -> bool:
        """Whether the token belongs to what came before it, so that no semicolon may part them."""
        top = self.blocks.top
        if kind == "{":
            has_body = top.holds in (Holds.ITEMS, Holds.CONSTRUCTORS) and self.item in k.BODIES
            return has_body or top.keyword == "def"
        if kind == "where":
            return self.item == "repr" and top.holds is Holds.CONSTRUCTORS
        return kind in k.CONTINUING

    # What a token's position calls for

    def place(self, kind: str, position: Position) -> None:
        if self.opener and self.start_block(kind, position):
            return
        is_in_list = kind in (",", ")", "]") or self.output.last in (",", "(", "[")
        if not position.starts_line or is_in_list:
            return
        self.blocks.unwind_right_of(position.column)
        goes_on = self.output.last in ("=", ":=", ";") or kind == "}" or self.continues(kind)
        if position.column <= self.blocks.top.column and not goes_on:
            self.output.insert(";")

    def start_block(self, kind: str, position: Position) -> bool:
        """Whether the token is the first of a block, or the `{` of one."""
        opener, self.opener = self.opener, None
        if opener in ("file", "{"):
            self.blocks.open_block(self.opened, position.column, is_implicit=False)
            return True
        if kind == "{" and opener != "=":
            self.opener = "before {"
            return True
        is_inside = position.column > self.blocks.top.column
        if opener == "=" and not (position.starts_line and is_inside and kind != "{"):
            return False
        if opener == "else" and kind == "if" and not position.starts_line:
            return False
        self.output.insert("{")
        if is_inside:
            self.blocks.open_block(self.opened, position.column, is_implicit=True)
        else:
            self.output.insert("}")
        return is_inside

    # What a token ends

    def close_before(self, kind: str) -> None:
        blocks = self.blocks
        if self.continues(kind):
            self.output.drop_semicolons()
            self.continue_construct(kind)
            return
        if self.output.last == ";" and kind != ";":
            blocks.drop_constructs()
            if blocks.top.holds is Holds.ITEMS:
                self.item = ""
        if kind in (")", "]", "}"):
            blocks.close(kind)
        elif kind == ",":
            blocks.unwind_to(lambda entry: entry.keyword in ("(", "[", "case"))
        elif kind == ";" and blocks.is_in_bindings() and self.binding_follows():
            blocks.unwind_to(lambda entry: entry.holds_bindings)
        elif kind == "where" and self.item == "repr" and blocks.top.holds is not Holds.ITEMS:
            blocks.unwind_to(lambda entry: entry.holds is Holds.CONSTRUCTORS)
        elif self.interrupts_item(kind) and blocks.unwind_to_items():
            self.output.insert(";")
            self.item = ""

    def continue_construct(self, keyword: str) -> None:
        blocks = self.blocks
        if not (blocks.unwind_for(keyword) and blocks.top.is_construct):
            return
        if keyword == "case":
            blocks.wait("case", "in")
        elif following := k.GOES_ON.get((blocks.stack.pop().keyword, keyword)):
            blocks.wait(keyword, *following)

    def binding_follows(self) -> bool:
        """In `let a = if c then 1 else 2; b = 3`, only the second `=` ends the block of `else`."""
        endings = (kind for kind in self.scanner.kinds_ahead() if kind in k.NEVER_IN_PATTERN)
        return next(endings, None) == "="

    def interrupts_item(self, kind: str) -> bool:
        """Whether an item starts here, though no semicolon ended the one before."""
        last = self.output.last
        if last in (";", "{") or last in k.ITEM_PREFIXES:
            return False
        if kind in ("boxed", "unboxed", "exception"):
            return last not in k.BEFORE_TYPE and next(self.scanner.kinds_ahead(), None) != "("
        if kind == "where":
            return last == "}" or self.item in ("def", "import", "provide")
        return kind in k.ITEMS or kind in k.ITEM_PREFIXES

    # What a token opens

    def open_after(self, kind: str) -> None:
        blocks, top = self.blocks, self.blocks.top
        if kind in k.ITEMS and top.holds is Holds.ITEMS and not self.item:
            self.item = kind
        if kind in ("=", "{") and top.keyword == "def":
            blocks.stack.pop()  # it waits for `in` no longer
        if kind in ("(", "["):
            blocks.open_bracket(kind)
        elif kind in ("{", "is"):
            if self.opener != "before {":
                self.opened = self.body_inside(top.holds)
            self.opener = kind
            if self.opened is Holds.ITEMS:
                self.item = ""
        elif kind in ("import", "provide", "interface", "module"):
            self.raw_word(DOTTED_NAME)
        elif kind == "version":
            self.raw_word(VERSION)
            self.output.insert(";")
        if kind in k.STARTS:
            blocks.wait(kind, *k.STARTS[kind])
        if kind in k.OPENS and (kind != "=" or self.item in ("def", "instance", "")):
            self.opener, self.opened = kind, k.OPENS[kind]

    def body_inside(self, outer: Holds) -> Holds:
        if outer is Holds.ITEMS:  # with no item, the braces are around the whole file
            return k.BODIES.get(self.item, Holds.STATEMENTS) if self.item else Holds.ITEMS
        return Holds.FIELDS if outer is Holds.CONSTRUCTORS else Holds.STATEMENTS

    def raw_word(self, pattern: str) -> None:
        if word := self.scanner.raw_word(pattern):
            self.output.emit("NAME", word)
