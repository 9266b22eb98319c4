"""Open each local region as late as can be, and close it as early.

    (regions r.1)                                  (open r.1)
    (let l (at List r.1) (call range ...))         (let l (at List r.1) (call range ...))
    (let n i64 (call sum :regions [r.1] l))   =>   (let n i64 (call sum :regions [r.1] l))
    (tail-call (call show n))                      (close r.1)
                                                   (tail-call (call show n))

A region opens in the innermost body that holds all its uses, which may be a loop's. It closes after
its last use on each path, or before a jump that leaves it. As it spans statements, not an
expression, it never stands between a tail call and the return.
"""

from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from typing import TypeVar

from languages.core import forms as f
from languages.core.flow import bodies_of, reaches_end, with_bodies
from languages.core.late_forms import CloseRegion, Keep, LocalRegions, OpenRegion, TailCall
from languages.regions.inferred import INFERRED
from languages.regions.placed import PLACED
from languages.regions.rules import RegionRules
from nanopass import at, contains, replace, top_down
from passes.core.core_pass import CorePass
from passes.regions.crowding import without_crowds
from passes.regions.timeline import Timeline

C = TypeVar("C", f.Function, f.Lambda)


class PlaceRegions(CorePass, source=INFERRED, target=PLACED, consumes=[LocalRegions, Keep]):
    @top_down
    def function(self, function: f.Function) -> f.Function:
        if not contains(function, LocalRegions, Keep):
            return function
        function = without_crowds(self.whole, function)
        self.rules = RegionRules(self.whole, function)
        return self.code(function)

    @top_down
    def closure(self, e: f.Lambda) -> f.Expr:
        return self.code(e) if contains(e, LocalRegions, Keep) else e

    def code(self, code: C) -> C:
        placer = _Placer(Timeline(self.rules, code))
        body = placer.body(code.body, 0, list(placer.times), [])
        return replace(code, body=self.rewrite_all(body))


class _Placer:
    def __init__(self, timeline: Timeline) -> None:
        self.regions, self.ends = timeline.regions, timeline.ends
        self.times: dict[str, list[int]] = timeline.times()
        self.duties: list[list[str]] = []  # the regions that each body under way has yet to close
        self.depth_of: dict[str, int] = {}  # how many of those bodies are outside each label

    def body(
        self, body: Sequence[f.Stmt], start: int, opening: list[str], closing: list[str]
    ) -> list[f.Stmt]:
        """`opening` are used only in this body; `closing` are open, and unused after it."""
        starts = self.starts(body, start)
        first_in: dict[int, list[str]] = {}
        for region in opening:
            first_in.setdefault(bisect_right(starts, self.times[region][0]) - 1, []).append(region)
        duty = [region for region in closing if self.is_used(region, start, starts[-1])]
        output = _closes([region for region in closing if region not in duty])
        self.duties.append(duty)
        for index, s in enumerate(body):
            with at(s.span):
                output += self.statement(s, starts[index], starts[-1], first_in.get(index, []))
        self.duties.pop()
        return output

    def statement(self, s: f.Stmt, now: int, end: int, opening: list[str]) -> list[f.Stmt]:
        bodies, duty = bodies_of(s), self.duties[-1]
        borders = [now + 1]
        for body in bodies:
            borders.append(self.starts(body, borders[-1])[-1])
        spans = list(zip(borders, borders[1:], strict=False))
        inside = [[r for r in opening if self.is_within(r, *span)] for span in spans]
        here = [region for region in opening if not any(region in each for each in inside)]
        output: list[f.Stmt] = [OpenRegion(name, self.regions[name].needs) for name in here]
        duty += here
        finished = [region for region in duty if not self.is_used(region, self.ends[now], end)]
        # A loop may use them again, and so may a handler; other statements can close them inside.
        handed_down = finished if isinstance(s, f.If | f.Switch | f.Block) else []
        duty[:] = [region for region in duty if region not in handed_down]
        if isinstance(s, f.Block | f.Loop):
            self.depth_of[s.label] = len(self.duties)
        if isinstance(s, f.Break | f.Continue | f.Return | TailCall):
            depth = self.depth_of[s.label] if isinstance(s, f.Break | f.Continue) else 0
            output += _closes([region for each in self.duties[depth:] for region in each])
        if not isinstance(s, LocalRegions | Keep):
            parts = zip(bodies, borders, inside, strict=False)
            output.append(with_bodies(s, [self.body(*part, handed_down) for part in parts]))
        duty[:] = [region for region in duty if region not in finished]
        if finished and not handed_down and reaches_end([s]):
            output += _closes(finished)
        return output

    def starts(self, body: Sequence[f.Stmt], start: int) -> list[int]:
        """The number of each statement, and the one after the last."""
        starts = [start]
        for _ in body:
            starts.append(self.ends[starts[-1]])
        return starts

    def is_used(self, region: str, start: int, end: int) -> bool:
        return bisect_left(self.times[region], start) < bisect_left(self.times[region], end)

    def is_within(self, region: str, start: int, end: int) -> bool:
        return start <= self.times[region][0] and self.times[region][-1] < end


def _closes(regions: Sequence[str]) -> list[f.Stmt]:
    return [CloseRegion(region) for region in reversed(regions)]
