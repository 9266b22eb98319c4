"""When a function or lambda relies on each local region. Statements are numbered in order."""

from collections.abc import Sequence

from languages.core import forms as f
from languages.core.call_graph import components
from languages.core.flow import Code, bodies_of
from languages.core.late_forms import LocalRegions
from languages.regions.rules import RegionRules
from nanopass import find

MAX_OPEN = 24  # each way out closes all open regions, so more would make the code grow too fast


class Timeline:
    def __init__(self, rules: RegionRules, code: Code) -> None:
        self.rules = rules
        declarations = find(code.body, LocalRegions, skip=f.Lambda)
        self.regions = {each.name: each for s in declarations for each in s.regions}
        self.mentions: dict[str, list[int]] = {name: [] for name in self.regions}
        self.ends: list[int] = []  # for each statement, the number of the one after all its bodies
        self.number(code.body)

    def number(self, body: Sequence[f.Stmt]) -> None:
        for s in body:
            now = len(self.ends)
            self.ends.append(now)
            for region in self.rules.mentions(s):
                if region in self.mentions:
                    self.mentions[region].append(now)
            for inner in bodies_of(s):
                self.number(inner)
            self.ends[now] = len(self.ends)

    def times(self) -> dict[str, list[int]]:
        """When each region must be open: whenever it, or one that needs it, is mentioned."""
        times: dict[str, set[int]] = {name: set() for name in self.regions}
        for name, mentions in self.mentions.items():
            for needed in self.rules.reach(name) if mentions else ():
                times.get(needed, set()).update(mentions)
        return {name: sorted(each) for name, each in times.items() if each}

    def crowded(self) -> dict[str, str]:
        """For each region that would be one too many, an open one that it can join."""
        joins: dict[str, str] = {}
        open_until: dict[str, int] = {}
        for name, (first, last) in sorted(self.extents().items(), key=lambda item: item[1][0]):
            open_until = {other: end for other, end in open_until.items() if end >= first}
            if len(open_until) >= MAX_OPEN:
                joins[name] = max(open_until, key=open_until.__getitem__)
            host = joins.get(name, name)
            open_until[host] = max(last, open_until.get(host, last))
        return joins

    def extents(self) -> dict[str, tuple[int, int]]:
        """The first and last of `times`, found without listing them all."""
        graph = {
            name: [each for each in region.needs if each in self.regions]
            for name, region in self.regions.items()
        }
        ends = {name: [*times[:1], *times[-1:]] for name, times in self.mentions.items()}
        extents = {}
        for group in reversed(components(graph)):
            if times := [time for name in group for time in ends[name]]:
                extent = min(times), max(times)
                for name in group:
                    extents[name] = extent
                    for needed in graph[name]:
                        ends[needed] += extent
        return extents
