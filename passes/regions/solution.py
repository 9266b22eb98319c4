"""Solve one function's region equations by union-find, and sum up the result for its callers.

Each variable has a depth: the global region is outermost, then come the function's parameters, its
own regions, and those of each level of lambda. A class of equal variables belongs to its outermost.
"""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from languages.core import forms as f
from languages.core.captures import captures_of
from languages.core.flow import Code, expressions_of, statements_in
from languages.core.forms import GLOBAL_REGION
from languages.core.late_forms import LocalRegions, TailCall
from languages.regions.rules import RegionRules
from nanopass import find

GLOBAL, PARAMETER, LOCAL = range(3)


class Demand(NamedTuple):
    """What a function asks of one of its region parameters. Others are given by position."""

    same_as: int | None  # the first that it equals, perhaps itself; None for the global region
    needs: tuple[int, ...] = ()
    is_idle: bool = False  # it is a scratch region that nothing goes in


Scheme = Sequence[Demand]


class Exit(NamedTuple):
    """A tail call. The regions of its own depth that it mentions must move out, to `home`."""

    statement: TailCall
    depth: int
    home: str


class Solution:
    def __init__(self, rules: RegionRules, function: f.Function) -> None:
        self.rules = rules
        self.params = [region.name for region in function.regions]
        self.rank: dict[str, tuple[int, int]] = {}  # a variable's depth, and its place in order
        self.parent: dict[str, str] = {}
        self.needs: dict[str, list[str]] = {}
        self.calls = [call for call in find(function, f.Call) if call.regions]
        self.exits: list[Exit] = []
        self.declare([GLOBAL_REGION], GLOBAL)
        self.declare(self.params, PARAMETER)
        self.read(function, LOCAL, [GLOBAL_REGION, *self.params][-1])
        has_scratch = self.params and any(each.depth == LOCAL for each in self.exits)
        self.idle = self.params[-1] if has_scratch else None

    def declare(self, names: Sequence[str], depth: int) -> None:
        for name in names:
            self.rank[name], self.parent[name] = (depth, len(self.rank)), name
            self.needs[name] = []

    def read(self, code: Code, depth: int, home: str) -> None:
        for s in statements_in(code.body):
            if isinstance(s, LocalRegions):
                self.declare([region.name for region in s.regions], depth)
            elif isinstance(s, TailCall):
                self.exits.append(Exit(s, depth, home))
            for left, right in self.rules.equations(s, code):
                for one, other in zip(left, right, strict=True):
                    if one and other:
                        self.unify(one, other)
            for e in expressions_of(s):
                if isinstance(e, f.Lambda):
                    region = e.region or GLOBAL_REGION
                    for name in captures_of(e):
                        self.needs[self.find(region)] += self.rules.placed.get(name, [name])
                    self.read(e, depth + 1, region)

    def find(self, name: str) -> str:
        while self.parent[name] != name:
            self.parent[name] = self.parent[self.parent[name]]
            name = self.parent[name]
        return name

    def depth(self, name: str) -> int:
        return self.rank[self.find(name)][0]

    def unify(self, one: str, other: str) -> None:
        outer, inner = self.find(one), self.find(other)
        if outer != inner:
            if self.rank[inner] < self.rank[outer]:
                outer, inner = inner, outer
            self.parent[inner] = outer
            fewer, more = sorted([self.needs[outer], self.needs.pop(inner)], key=len)
            more += fewer
            self.needs[outer] = more

    def obey_callees(self, schemes: Mapping[str, Scheme]) -> None:
        """Each call has regions of its own, also a recursive one: that is polymorphic recursion."""
        for call in self.calls:
            for region, demand in zip(call.regions, schemes[call.function], strict=True):
                same = GLOBAL_REGION if demand.same_as is None else call.regions[demand.same_as]
                self.unify(region, same)
                self.needs[self.find(region)] += [call.regions[each] for each in demand.needs]

    def move_out(self, schemes: Mapping[str, Scheme]) -> None:
        """Merge each region that would end too early into one that lasts long enough."""
        self.merge_needed()
        for s, depth, home in self.exits:
            regions = self.rules.mentions(s)
            if isinstance(s.call, f.Call):
                demands = zip(s.call.regions, schemes[s.call.function], strict=True)
                idle = [region for region, demand in demands if demand.is_idle]
                regions = [region for region in regions if region not in idle]
            for region in regions:
                if self.depth(region) >= depth:
                    self.unify(region, home)
                    self.idle = None if home == self.idle else self.idle
        self.merge_needed()

    def merge_needed(self) -> None:
        """What a closure needs goes in the closure's own region, unless it lasts as long anyway."""
        holders = [region for region, needed in self.needs.items() if needed]
        for holder in sorted(holders, key=self.rank.__getitem__):
            pending = list(self.needs.get(holder, ()))
            while pending:
                needed = self.find(pending.pop())
                if self.depth(needed) > self.depth(holder):
                    pending += self.needs[needed]
                    self.unify(holder, needed)

    def needs_of(self, region: str) -> list[str]:
        found = {self.find(each) for each in self.needs[region]} - {region, GLOBAL_REGION}
        return sorted(found, key=self.rank.__getitem__)

    def scheme(self, with_needs: bool) -> Scheme:
        position = {name: index for index, name in enumerate(self.params)}
        demands = []
        for name in self.params:
            needs = self.needs_of(name) if with_needs and self.find(name) == name else []
            needed = tuple(position[each] for each in needs)
            demands.append(Demand(position.get(self.find(name)), needed, name == self.idle))
        return demands
