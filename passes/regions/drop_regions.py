"""Mark the regions that nothing allocates in, so that they cost no code and no argument.

    (function sum [(l (at List r.1))] i64         (function sum [(l (at List r.1))] i64
      :regions [r.1] ...)                   =>      :regions [(r.1 :unused)] ...)

Reading or writing through a pointer takes no handle, and most functions do no more than that. The
regions stay in the types, where the checker needs them.
"""

from languages.core import forms as f
from languages.core.late_forms import OpenRegion, ResetRegion
from languages.regions.placed import PLACED
from languages.regions.rules import Allocation, takes_pages
from nanopass import Node, Pass, contains, find, replace, top_down

Key = tuple[str, str | None]  # a function, and one of its regions


class DropRegions(Pass, source=PLACED):
    @top_down
    def program(self, program: f.Program) -> f.Program:
        pending: list[Key] = []
        passed_as: dict[Key, list[Key]] = {}
        users: tuple[type[Node], ...] = (f.New, f.NewVector, f.Lambda, f.Call, ResetRegion)
        for function in program.functions:
            if not contains(function, f.RegionParam, OpenRegion):
                continue
            for user in find(function, *users):
                if isinstance(user, f.Call):
                    params = program.function_named[user.function].regions
                    for param, region in zip(params, user.regions, strict=True):
                        key = user.function, param.name
                        passed_as.setdefault(key, []).append((function.name, region))
                elif isinstance(user, ResetRegion):
                    pending.append((function.name, user.name))
                elif isinstance(user, Allocation) and takes_pages(user):
                    pending.append((function.name, user.region))
        self.used: set[Key] = set()
        while pending:
            self.used.add(used := pending.pop())
            pending += passed_as.pop(used, [])
        return self.descend(program)

    @top_down
    def function(self, function: f.Function) -> f.Function:
        self.owner = function.name
        return self.descend(function)

    @top_down
    def declaration(self, region: f.RegionParam | OpenRegion) -> Node:
        return replace(region, unused=(self.owner, region.name) not in self.used)
