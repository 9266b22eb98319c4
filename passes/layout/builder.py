"""A Low function under construction."""

from collections.abc import Iterator
from contextlib import contextmanager

from languages.arithmetic import align
from languages.low import forms as low
from nanopass import NameSupply
from passes.layout.representation import Representation, integer


class Builder:
    def __init__(self, representation: Representation, names: NameSupply) -> None:
        self.representation = representation
        self.word = representation.word
        self.names = names
        self.body: list[low.Stmt] = []
        self.locals: list[low.Variable] = []
        self.slots: list[low.Slot] = []

    def emit(self, statement: low.Stmt) -> None:
        self.body.append(statement)

    @contextmanager
    def nested(self) -> Iterator[list[low.Stmt]]:
        """Collect what is emitted meanwhile in a list of its own."""
        outer, self.body = self.body, []
        yield self.body
        self.body = outer

    def temporary(self, type_: low.Type, hint: str = "t") -> low.Var:
        self.locals.append(low.Variable(self.names.fresh(hint), type_))
        return low.Var(self.locals[-1].name)

    def named(self, type_: low.Type, value: low.Expr) -> low.Expr:
        """`value` in a form that is cheap to mention twice."""
        if not value.children():
            return value
        variable = self.temporary(type_)
        self.emit(low.Set(variable.name, value))
        return variable

    def slot(self, name: str, size: int) -> low.Expr:
        self.slots.append(low.Slot(name, align(max(size, 1), 8)))
        return low.SlotAddress(name)

    def number(self, value: int) -> low.Expr:
        return integer(self.word, value)

    def plus(self, address: low.Expr, offset: low.Expr | int) -> low.Expr:
        if offset == 0:
            return address
        amount = self.number(offset) if isinstance(offset, int) else offset
        return low.Binary(low.Operator.ADD, self.word, address, amount)

    def times(self, count: low.Expr, size: int) -> low.Expr:
        if size == 1:
            return count
        return low.Binary(low.Operator.MUL, self.word, count, self.number(size))

    def load_word(self, address: low.Expr, index: int = 0) -> low.Expr:
        return low.Load(self.representation.word_access, address, index * self.word.size)

    def store_word(self, address: low.Expr, index: int, value: low.Expr) -> None:
        access = self.representation.word_access
        self.emit(low.Store(access, address, index * self.word.size, value))
