"""Warn of allocation that piles up: it is in a loop, but its region is outside, and is never reset.

    (open r)
    (loop rounds
      (let c ... (new n :region r))    ; warning: this piles up in the region 'r'
      (assign last c))

That is right for a loop that builds something, and a leak in one that replaces something. Inference
cannot tell which, so it is asked for with `--warn-leaks`. Tail calls that recur count as a loop.
"""

from collections.abc import Sequence
from typing import NamedTuple

from languages.core import forms as f
from languages.core.call_graph import call_graph, components
from languages.core.flow import Code, bodies_of, codes_in, expressions_of, statements_in
from languages.core.forms import GLOBAL_REGION
from languages.core.late_forms import OpenRegion, ResetRegion, TailCall
from languages.regions.placed import PLACED
from languages.regions.rules import RegionRules, filled_by
from nanopass import Check, Node, Note, Span, find


class Repetition(NamedTuple):
    where: Node
    freed: set[str]  # the regions that each round opens or resets


class WarnLeaks(Check, source=PLACED):
    def check(self, program: f.Program) -> None:
        self.whole = program
        self.warned: set[Span | None] = set()
        self.fill_global: set[str] = set()
        graph = call_graph(program)
        for group in components(graph):
            functions = [program.function_named[name] for name in group]
            if any(GLOBAL_REGION in self.filled_in(function) for function in functions):
                self.fill_global.update(group)
        cycles = components({each.name: _tail_calls(each) for each in program.functions})
        cycle_of = {name: cycle for cycle in cycles for name in cycle}
        for function in program.functions:
            if not function.name.startswith("%"):
                self.function(function, cycle_of[function.name])

    def filled_in(self, function: f.Function) -> list[str]:
        statements = statements_in(function.body)
        return [region for s in statements for region in self.filled(s)]

    def filled(self, s: f.Stmt) -> list[str]:
        calls = [e for e in expressions_of(s) if isinstance(e, f.Call)]
        in_callee = any(call.function in self.fill_global for call in calls)
        return [*filled_by(s, self.whole), *([GLOBAL_REGION] if in_callee else [])]

    def function(self, function: f.Function, cycle: Sequence[str]) -> None:
        self.rules = RegionRules(self.whole, function)
        self.opened_at = {s.name: s.span for s in find(function, OpenRegion)}
        self.again = [s for name, s in _tail_calls(function).items() if name in cycle]
        for code in codes_in(function):
            recurs = code is function and self.again
            self.body(code.body, _repetition(self.again[0], code) if recurs else None)

    def body(self, statements: Sequence[f.Stmt], repetition: Repetition | None) -> None:
        for s in statements:
            if repetition and s not in self.again:
                for region in [*self.filled(s), *self.returned_by_closure(s)]:
                    if region not in repetition.freed:
                        self.report(s, region, repetition)
            for body in bodies_of(s):
                self.body(body, _repetition(s, s) if isinstance(s, f.Loop) else repetition)

    def returned_by_closure(self, s: f.Stmt) -> Sequence[str]:
        match s:
            case f.Let(name, _, f.Apply(effects=effects)) if f.Effect.ALLOCATE in effects:
                return self.rules.placed[name]
        return ()

    def report(self, s: f.Stmt, region: str, repetition: Repetition) -> None:
        if s.span in self.warned:
            return
        self.warned.add(s.span)
        if region == GLOBAL_REGION:
            name, lasts = "the global region", Note("that region lasts until exit")
        elif region in self.opened_at:
            name = f"the region '{region}'"
            lasts = Note("that region starts here, outside the loop", self.opened_at[region])
        else:
            name, lasts = f"the region '{region}'", Note("that region belongs to a caller")
        notes = [Note("it is repeated here", repetition.where.span), lasts]
        self.warn(f"what this allocates piles up in {name}", s.span, notes)


def _tail_calls(function: f.Function) -> dict[str, TailCall]:
    exits = find(function, TailCall, skip=f.Lambda)
    return {s.call.function: s for s in exits if isinstance(s.call, f.Call)}


def _repetition(where: Node, repeated: f.Loop | Code) -> Repetition:
    freed = {s.name for s in find(repeated, OpenRegion)}
    return Repetition(where, freed | {s.name for s in find(repeated, ResetRegion)})
