"""When each local of a folded function may hold a value that is still needed.

A lifetime is one range of positions in the code, found in a single walk. It runs from the local's
first mention to its last, widened to whole loops where a value may have to survive a back edge.
"""

from bisect import bisect_right
from collections.abc import Sequence
from dataclasses import dataclass

from languages.wasm import forms as w


@dataclass(slots=True)
class _Extent:
    """Of a sequence or a loop. Its end is known once the walk has left it."""

    start: int
    end: int | None = None


@dataclass(slots=True)
class Lifetime:
    start: int
    last_mention: int
    home: _Extent | None  # the sequence of the first `local.set`, while that dominates all uses
    outermost_loop: _Extent | None  # round the first mention
    through: _Extent | None = None  # the latest loop that the value must outlast

    @property
    def end(self) -> int:
        loop_end = self.through.end if self.through else None
        return max(self.last_mention, loop_end or 0)


def lifetimes_of(function: w.Function) -> dict[str, Lifetime]:
    """For each local and parameter that is mentioned, in the order of their first mentions."""
    walk = _Walk()
    walk.sequence(function.body)
    return walk.lifetimes


class _Walk:
    def __init__(self) -> None:
        self.lifetimes: dict[str, Lifetime] = {}
        self.position = 0
        self.loops: list[_Extent] = []

    def sequence(self, body: Sequence[w.Instruction]) -> None:
        extent = _Extent(self.position)
        for instruction in body:
            self.instruction(instruction, extent)
        extent.end = self.position

    def instruction(self, i: w.Instruction, home: _Extent) -> None:
        if isinstance(i, w.LocalGet):
            self.mention(i.name, None)
            return
        for operand in w.operands_of(i):
            self.instruction(operand, home)
        if not isinstance(i, w.Command):
            return
        if isinstance(i, w.LocalSet):
            self.mention(i.name, home)
        elif isinstance(i, w.If):
            self.sequence(i.then)
            self.sequence(i.otherwise)
        elif isinstance(i, w.Block):
            self.sequence(i.body)
        elif isinstance(i, w.Loop):
            self.position += 1
            self.loops.append(_Extent(self.position))
            self.sequence(i.body)
            self.loops.pop().end = self.position

    def mention(self, name: str, set_in: _Extent | None) -> None:
        self.position += 1
        loops, life = self.loops, self.lifetimes.get(name)
        if life is None:
            life = Lifetime(self.position, self.position, set_in, loops[0] if loops else None)
            self.lifetimes[name] = life
        life.last_mention = self.position
        if life.home is not None and life.home.end is None:
            # Every way here passes the first set. Only loops entered since then matter.
            index = bisect_right(loops, life.start, key=lambda loop: loop.start)
            if index < len(loops):
                life.through = loops[index]
        else:
            # The value may come from an earlier pass of any loop round its mentions.
            life.home = None
            if life.outermost_loop:
                life.start = life.outermost_loop.start
            life.through = loops[0] if loops else life.through
