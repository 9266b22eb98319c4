"""Where a function changes its variables and memory, by the positions of its statements.

Statements are counted from 1 in the order of the text, nested ones included.
"""

import sys
from bisect import bisect_right
from collections import Counter, defaultdict
from collections.abc import Sequence

from languages.low import forms as f
from nanopass import find

NEVER = sys.maxsize


class Timeline:
    def __init__(self, function: f.Function) -> None:
        self.reads = Counter(read.name for read in find(function.body, f.Var))
        self.loop_ends: dict[int, int] = {}  # from each loop's position to just after its body
        self._sets: defaultdict[str, list[int]] = defaultdict(list)
        self._writes: list[int] = []
        self._position = 0
        self._record(function.body)

    def next_set(self, name: str, position: int) -> int:
        """The first later statement that sets the variable."""
        return _first_after(self._sets.get(name, ()), position)

    def next_write(self, position: int) -> int:
        """The first later statement that may change memory."""
        return _first_after(self._writes, position)

    def _record(self, body: Sequence[f.Stmt]) -> None:
        for s in body:
            self._position += 1
            position = self._position
            match s:
                case f.Set():
                    self._sets[s.name].append(position)
                case f.If():
                    self._record(s.then)
                    self._record(s.otherwise)
                case f.Store() | f.Copy():
                    self._writes.append(position)
                case f.Call():
                    self._writes.append(position)
                    if s.destination is not None:
                        self._sets[s.destination].append(position)
                case f.Block():
                    self._record(s.body)
                case f.Loop():
                    self._record(s.body)
                    self.loop_ends[position] = self._position + 1
                case f.Switch():
                    for case in s.cases:
                        self._record(case.body)


def _first_after(positions: Sequence[int], position: int) -> int:
    index = bisect_right(positions, position)
    return positions[index] if index < len(positions) else NEVER
