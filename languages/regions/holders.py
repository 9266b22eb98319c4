"""Which regions hold something that is still to be used: liveness, for resetting regions."""

from collections.abc import Sequence

from languages.core import forms as f
from languages.core.captures import captures_of
from languages.core.flow import JUMPS, Code, bodies_of, expressions_of
from languages.core.types import is_second_class
from languages.regions.rules import RegionRules
from nanopass import Node, find

Variables = int  # a set, with one bit for each variable that has regions


class Holders:
    def __init__(self, rules: RegionRules, code: Code) -> None:
        self.rules = rules
        self.bit: dict[str, Variables] = {}
        self.holding: dict[str, Variables] = {}  # for each region, the variables that rely on it
        self.before: dict[f.Stmt, Variables] = {}
        self.across: dict[f.Stmt, Variables] = {}  # live after it, and not set by it
        self.at_jumps: dict[tuple[type[f.Stmt], str], Variables] = {}
        self.in_handlers: Variables = 0
        self.is_final = True
        self.body(code.body, 0)

    def is_dead_before(self, s: f.Stmt, region: str) -> bool:
        return not self.before[s] & self.holding.get(region, 0)

    def may_hand_over(self, s: f.Stmt, call: f.Call, position: int) -> bool:
        """Whether the callee's own variables will be all that rely on one of its regions."""
        rules, region = self.rules, call.regions[position]
        lent = [e for e in call.arguments if is_second_class(rules.of(e))]
        if self.across[s] & self.holding.get(region, 0):
            return False
        if any(rules.regions_of(address)[0] == region for address in lent):
            return False
        params = rules.program.function_named[call.function].regions
        return all(
            other == position or params[position].name in params[other].needs
            for other, given in enumerate(call.regions)
            if region in rules.reach(given)
        )

    def variable(self, name: str) -> Variables:
        if name not in self.bit:
            regions = self.rules.placed.get(name, ())
            self.bit[name] = 1 << len(self.bit) if regions else 0
            for region in {each for own in regions for each in self.rules.reach(own)}:
                self.holding[region] = self.holding.get(region, 0) | self.bit[name]
        return self.bit[name]

    def used(self, expressions: Sequence[f.Expr]) -> Variables:
        live = 0
        users: tuple[type[Node], ...] = (f.Var, f.Lambda)
        for e in find(expressions, *users, skip=f.Lambda):
            assert isinstance(e, f.Var | f.Lambda)
            for name in [e.name] if isinstance(e, f.Var) else captures_of(e):
                live |= self.variable(name)
        return live

    def body(self, statements: Sequence[f.Stmt], live: Variables) -> Variables:
        for s in reversed(statements):
            across = self.after(s, live) | self.in_handlers
            is_whole = isinstance(s, f.Assign) and isinstance(s.place, f.Var)
            live = across | self.used(expressions_of(s)[is_whole:])
            if isinstance(s, f.LetRec):
                live &= ~sum(self.variable(binding.name) for binding in s.bindings)
            if self.is_final:
                self.across[s] = self.across.get(s, 0) | across
                self.before[s] = self.before.get(s, 0) | live
        return live

    def after(self, s: f.Stmt, live: Variables) -> Variables:
        """What is live once the statement's own expressions are evaluated."""
        match s:
            case f.Let(name) | f.Declare(name) | f.Assign(f.Var(name)):
                return live & ~self.variable(name)
            case f.Break() | f.Continue():
                return self.at_jumps[type(s), s.label]
            case f.Loop():
                return self.loop(s, live)
            case f.Block():
                self.at_jumps[f.Break, s.label] = live
            case f.Try():
                handler = self.body(s.handler, live) & ~self.variable(s.caught.name)
                outer, self.in_handlers = self.in_handlers, self.in_handlers | handler
                live = self.body(s.body, live)
                self.in_handlers = outer
                return live
        starts = 0
        for body in bodies_of(s):
            starts |= self.body(body, live)
        return starts if bodies_of(s) or isinstance(s, JUMPS) else live

    def loop(self, s: f.Loop, live: Variables) -> Variables:
        """One trial finds all that is live at the top: going round again adds nothing."""
        self.at_jumps[f.Break, s.label], self.at_jumps[f.Continue, s.label] = live, 0
        is_final, self.is_final = self.is_final, False
        top = self.at_jumps[f.Continue, s.label] = self.body(s.body, 0)
        self.is_final = is_final
        return self.body(s.body, top) if is_final else top
