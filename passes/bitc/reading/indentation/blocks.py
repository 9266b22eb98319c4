"""The layout algorithm's stack: which blocks, brackets and constructs are open.

An implicit block ends at any token that cannot continue it. That is usually learnt from the parser,
as a syntax error. Here the stack records which keyword each unfinished construct waits for, so that
`else`, say, ends the blocks that have been opened since its `if`.
"""

from collections.abc import Callable
from enum import Enum, auto
from typing import NamedTuple


class Holds(Enum):
    ITEMS = auto()
    CONSTRUCTORS = auto()
    FIELDS = auto()
    BINDINGS = auto()
    STEPPERS = auto()
    STATEMENTS = auto()
    OPERANDS = auto()  # between brackets


class Open(NamedTuple):
    """A block, a bracket, or a construct that waits for a keyword."""

    holds: Holds  # of the innermost block or bracket
    column: int  # of the innermost block
    waits_for: tuple[str, ...] = ()
    is_implicit: bool = False
    is_construct: bool = False
    keyword: str = ""  # the one that opened it

    @property
    def is_written(self) -> bool:
        """A bracket or a brace, which only its partner ends."""
        return not (self.is_implicit or self.is_construct)

    @property
    def holds_bindings(self) -> bool:
        return self.holds in (Holds.BINDINGS, Holds.STEPPERS)


class Blocks:
    def __init__(self, end_block: Callable[[], None]) -> None:
        """`end_block` is called for each implicit block that ends."""
        self.end_block = end_block
        self.stack: list[Open] = []

    @property
    def top(self) -> Open:
        return self.stack[-1]

    def open_block(self, holds: Holds, column: int, is_implicit: bool) -> None:
        waits_for = ("then",) if holds is Holds.STEPPERS else ()
        self.stack.append(
            Open(holds, column, waits_for if is_implicit else (*waits_for, "}"), is_implicit)
        )

    def open_bracket(self, bracket: str) -> None:
        closing = ")" if bracket == "(" else "]"
        self.stack.append(Open(Holds.OPERANDS, self.top.column, (closing,), keyword=bracket))

    def wait(self, keyword: str, *following: str) -> None:
        """Open a construct, which goes on with one of the `following` keywords."""
        holds, column = self.top.holds, self.top.column
        self.stack.append(Open(holds, column, following, is_construct=True, keyword=keyword))

    def close(self, closing: str) -> None:
        """End a bracket or a brace. One that has no partner is left for the parser to refuse."""
        if self.unwind_for(closing) and len(self.stack) > 1:
            self.stack.pop()

    def search(self, is_wanted: Callable[[Open], bool]) -> int | None:
        """The depth of the nearest such entry that no bracket or written brace hides."""
        for depth in range(len(self.stack) - 1, -1, -1):
            entry = self.stack[depth]
            if is_wanted(entry):
                return depth
            if entry.is_written:
                break
        return None

    def is_in_bindings(self) -> bool:
        return self.search(lambda entry: entry.holds_bindings) is not None

    def unwind_to(self, is_wanted: Callable[[Open], bool]) -> bool:
        """End all that is above the nearest such entry, if there is one."""
        depth = self.search(is_wanted)
        while depth is not None and len(self.stack) > depth + 1:
            if self.stack.pop().is_implicit:
                self.end_block()
        return depth is not None

    def unwind_for(self, keyword: str) -> bool:
        return self.unwind_to(lambda entry: keyword in entry.waits_for)

    def unwind_to_items(self) -> bool:
        return self.unwind_to(lambda entry: entry.holds is Holds.ITEMS and not entry.is_construct)

    def unwind_right_of(self, column: int) -> None:
        """End the implicit blocks that a line starting at `column` is to the left of."""
        while self.top.column > column:
            depth = self.search(lambda entry: not entry.is_construct)
            if depth is None or not self.stack[depth].is_implicit:
                return
            del self.stack[depth:]
            self.end_block()

    def drop_constructs(self) -> None:
        while self.top.is_construct:
            self.stack.pop()
