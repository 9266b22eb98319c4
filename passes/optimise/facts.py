"""Facts that are forgotten at the end of a scope, and versions of what they are about."""

from collections.abc import Callable, Hashable, Iterable, Iterator
from contextlib import contextmanager
from functools import partial
from typing import TypeVar

V = TypeVar("V")


class Facts:
    def __init__(self) -> None:
        self.versions: dict[Hashable, int] = {}
        self.history: list[Hashable] = []  # all that has ever changed, in order
        self._undo: list[Callable[[], object]] = []

    def learn(self, table: dict[Hashable, V], key: Hashable, value: V) -> None:
        """Put an entry in the table until the current scope ends."""
        if key in table:
            self._undo.append(partial(table.__setitem__, key, table[key]))
        else:
            self._undo.append(partial(table.pop, key))
        table[key] = value

    def version(self, thing: Hashable) -> int:
        return self.versions.get(thing, 0)

    def change(self, things: Iterable[Hashable]) -> None:
        for thing in things:
            self.history.append(thing)
            self.learn(self.versions, thing, len(self.history))

    @contextmanager
    def scope(self) -> Iterator[None]:
        mark = len(self._undo)
        yield
        while len(self._undo) > mark:
            self._undo.pop()()
