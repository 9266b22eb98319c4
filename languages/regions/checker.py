"""The region checker. It follows which regions are open, and trusts nothing that inference says.

A statement may touch only what lies in open regions. A function starts with its region parameters
open, and a lambda with those of its type and all that they need. Every way out closes the others.
"""

from collections.abc import Sequence
from functools import cached_property

from languages.core import forms as f
from languages.core.flow import JUMPS, Code, bodies_of, expressions_of
from languages.core.forms import GLOBAL_REGION
from languages.core.late_forms import CloseRegion, LocalRegions, OpenRegion, ResetRegion, TailCall
from languages.regions.holders import Holders
from languages.regions.lending import lent_closures
from languages.regions.rules import Allocation, RegionRules, takes_pages
from nanopass import Violation, find

Open = frozenset[str] | None  # those that this code has opened; None where control never comes


class RegionChecker:
    """Checks one function or lambda."""

    def __init__(self, rules: RegionRules, code: Code, unused: set[str]) -> None:
        self.rules, self.code, self.unused = rules, code, unused
        if isinstance(code, f.Function):
            self.given = {GLOBAL_REGION, *(region.name for region in code.regions)}
            self.owned = {region.name for region in code.regions if region.owned}
        else:
            self.given = {GLOBAL_REGION}.union(*map(rules.reach, rules.interface(code)))
            self.owned = set()
        self.unplaced: set[str] = set()  # open throughout, until `place-regions` has run
        self.loops = 0
        self.loops_at_start: dict[str, int] = {}
        self.at_jumps: dict[tuple[type[f.Stmt], str], Open] = {}
        self.for_handler: frozenset[str] = frozenset()

    @cached_property
    def holders(self) -> Holders:
        return Holders(self.rules, self.code)

    @cached_property
    def lent(self) -> set[f.Lambda]:
        return lent_closures(self.rules, self.code)

    def check(self) -> None:
        self.body(self.code.body, frozenset())

    def body(self, statements: Sequence[f.Stmt], opened: Open) -> Open:
        for s in statements:
            if opened is None:
                break
            self.uses(s, opened)
            opened = self.effect(s, opened)
        return opened

    def uses(self, s: f.Stmt, opened: frozenset[str]) -> None:
        for mentioned in dict.fromkeys(self.rules.mentions(s)):
            for region in self.rules.reach(mentioned):
                is_local = region in opened or region in self.unplaced
                if region not in self.given and (not is_local or isinstance(s, TailCall)):
                    raise Violation(f"this relies on the region '{region}', which is not open", s)
        for left, right in self.rules.equations(s, self.code):
            for one, other in zip(left, right, strict=True):
                if one and other and one != other:
                    raise Violation(f"a pointer into '{one}' is taken for one into '{other}'", s)
        for e in expressions_of(s):
            if isinstance(e, f.Call | f.Apply) and not self.for_handler <= opened:
                raise Violation("if this call throws, the handler will miss a region", s)
            if isinstance(e, f.Call):
                self.call(s, e, opened)
            elif isinstance(e, Allocation):
                self.allocation(e, opened)

    def allocation(self, e: Allocation, opened: frozenset[str]) -> None:
        if e.region in self.unused and takes_pages(e):
            raise Violation(f"this allocates in '{e.region}', which is marked as unused", e)
        is_single = e.region in opened and self.loops_at_start[str(e.region)] == self.loops
        if not isinstance(e, f.NewVector) and e.on_stack and not (is_single or e in self.lent):
            raise Violation("one cell in this frame cannot hold what the region may need", e)
        if isinstance(e, f.Lambda):
            RegionChecker(self.rules, e, self.unused).check()

    def call(self, s: f.Stmt, e: f.Call, opened: frozenset[str]) -> None:
        params = self.rules.program.function_named[e.function].regions
        given = dict(zip([param.name for param in params], e.regions, strict=True))
        for position, (param, region) in enumerate(zip(params, e.regions, strict=True)):
            for needed in (given.get(name, name) for name in param.needs):
                if needed != GLOBAL_REGION and needed not in self.rules.reach(region):
                    raise Violation(f"'{region}' must list '{needed}' among its needs", s)
            if region in self.unused and not param.unused:
                raise Violation(f"the callee allocates in '{region}', which is unused", s)
            is_ours = region in opened or region in self.owned
            if param.owned and not (is_ours and self.holders.may_hand_over(s, e, position)):
                raise Violation(f"the callee may reset '{region}', which is still in use", s)

    def effect(self, s: f.Stmt, opened: frozenset[str]) -> Open:
        """What is open after the statement."""
        match s:
            case LocalRegions():
                self.unplaced.update(region.name for region in s.regions)
            case OpenRegion():
                self.loops_at_start[s.name] = self.loops
                return opened | {s.name}
            case CloseRegion():
                if s.name not in opened:
                    raise Violation(f"this code has not opened '{s.name}', or has closed it", s)
                return opened - {s.name}
            case ResetRegion():
                if s.name in self.unused or not (s.name in opened or s.name in self.owned):
                    raise Violation(f"this code may not reset '{s.name}'", s)
                if not self.holders.is_dead_before(s, s.name):
                    raise Violation(f"something in '{s.name}' is used after this reset", s)
            case f.Return() | TailCall() if opened:
                raise Violation(f"the region '{min(opened)}' is never closed on this path", s)
            case f.Throw() if not self.for_handler <= opened:
                raise Violation("the handler will miss a region that is closed here", s)
            case f.Break() | f.Continue():
                key = type(s), s.label
                self.at_jumps[key] = _join([self.at_jumps.get(key), opened], s)
            case f.Loop():
                self.loops += 1
                again = self.body(s.body, opened)
                self.loops -= 1
                _join([opened, again, self.at_jumps.get((f.Continue, s.label))], s)
                return self.at_jumps.get((f.Break, s.label))
            case f.Block():
                return _join([self.body(s.body, opened), self.at_jumps.get((f.Break, s.label))], s)
            case f.Try():
                outer, self.for_handler = self.for_handler, opened
                tried = self.body(s.body, opened)
                self.for_handler = outer
                return _join([tried, self.body(s.handler, opened)], s)
            case f.If() | f.Switch():
                return _join([self.body(body, opened) for body in bodies_of(s)], s)
        return None if isinstance(s, JUMPS) else opened


def _join(paths: Sequence[Open], s: f.Stmt) -> Open:
    reached = [opened for opened in paths if opened is not None]
    for opened in reached[1:]:
        for region in sorted(opened ^ reached[0]):
            raise Violation(f"'{region}' is open on one path here, and closed on another", s)
    return reached[0] if reached else None


def check_regions(program: f.Program, function: f.Function) -> None:
    unused = {region.name for region in function.regions if region.unused}
    unused |= {start.name for start in find(function, OpenRegion) if start.unused}
    RegionChecker(RegionRules(program, function), function, unused).check()
