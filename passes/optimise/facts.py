"""Facts that are forgotten at the end of a scope, and versions of what they are about."""

from collections.abc import Callable, Hashable, Iterable, Iterator
from contextlib import contextmanager
from functools import partial
from itertools import count
from typing import TypeVar

V = TypeVar("V")


class Facts:
    def __init__(self) -> None:
        self.versions: dict[Hashable, int] = {}
        self.history: list[Hashable] = []  # what has changed, on whichever path
        self._numbers = count(1)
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
            self.learn(self.versions, thing, next(self._numbers))

    def changed_since(self, mark: int) -> list[Hashable]:
        """Each thing once, unless it is a variable that has gone out of scope meanwhile."""
        things = dict.fromkeys(self.history[mark:])
        kept = [each for each in things if each in self.versions or not isinstance(each, str)]
        self.history[mark:] = kept
        return kept

    @contextmanager
    def scope(self) -> Iterator[None]:
        mark = len(self._undo)
        yield
        while len(self._undo) > mark:
            self._undo.pop()()
