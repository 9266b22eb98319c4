"""A function's control flow as a flat graph, and facts that hold on every path through it."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from heapq import heappop, heappush
from typing import TypeVar
from weakref import WeakKeyDictionary

from languages.mu.forms import Block, Branch, Direction, Function, Jump, Quote, Return, Stmt
from nanopass import Span

Fact = TypeVar("Fact")


@dataclass
class Point:
    """One statement. A block has two points, one for each brace."""

    statement: Stmt
    span: Span | None
    successors: list[int] = field(default_factory=list)  # a jump's target comes last


_known_points: WeakKeyDictionary[Function, list[Point]] = WeakKeyDictionary()


def points_of(function: Function) -> list[Point]:
    """The points in the order of the text, so the first is the entry."""
    if function not in _known_points:
        _known_points[function] = _flatten(function)
    return _known_points[function]


def _flatten(function: Function) -> list[Point]:
    points: list[Point] = []
    targets: dict[tuple[Direction, str | None], int] = {}

    def add(statements: Sequence[Stmt]) -> None:
        for s in statements:
            if isinstance(s, Block):
                targets[Direction.LOOP, s.label] = len(points)
                points.append(Point(s, s.span))
                add(s.body)
                targets[Direction.BREAK, s.label] = len(points)
                points.append(Point(s, s.span and s.span._replace(start=s.span.end - 1)))
            elif isinstance(s, Branch):
                add([s.compare, s.jump])
            elif not isinstance(s, Quote):
                points.append(Point(s, s.span))

    add(function.body)
    for index, point in enumerate(points):
        s = point.statement
        if falls_through(s):
            point.successors.append(index + 1)
        if isinstance(s, Jump):
            point.successors.append(targets[s.direction, s.label])
    return points


def falls_through(s: Stmt) -> bool:
    """Like any other call, `exit` is taken to return."""
    return not (isinstance(s, Return) or (isinstance(s, Jump) and s.when is None))


def solve(
    function: Function,
    entry: Fact,
    after: Callable[[Point, Fact], Fact],
    join: Callable[[Fact, Fact], Fact],
) -> list[tuple[Point, Fact]]:
    """Each reachable point, with what is known just before it.

    `join(old, new)` merges two paths, and gives `old` when the new one adds nothing.
    """
    points = points_of(function)
    before = {0: entry}
    pending = [0]
    while pending:
        index = heappop(pending)
        fact = after(points[index], before[index])
        for successor in points[index].successors:
            is_new = successor not in before
            merged = fact if is_new else join(before[successor], fact)
            if is_new or merged != before[successor]:
                before[successor] = merged
                heappush(pending, successor)
    return [(points[index], before[index]) for index in sorted(before)]


def reachable_points(function: Function) -> list[Point]:
    return [point for point, _ in solve(function, None, lambda _, no: no, lambda no, _: no)]
