"""Put a variable's definition in place of its use, where that is its only use or costs nothing.

    (set t.1 (mul i32 i (i32 8)))
    (set t.2 (add i32 v t.1))        =>    (return (load f64 (add i32 v (mul i32 i (i32 8))) 0))
    (return (load f64 t.2 0))

A back end can then pick one instruction for a whole tree, and needs fewer variables. A definition
holds until something that it reads is set or, if it loads, until memory may change. Constants and
copies go to every use in that range; work is neither repeated nor moved into a loop.
"""

from bisect import bisect_right
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

from languages.low import forms as f
from languages.low.low import LOW
from nanopass import Pass, replace, top_down
from passes.low.timeline import NEVER, Timeline

_LARGEST_TREE = 32  # in operators; a longer chain would gain nothing and read badly


@dataclass(slots=True)
class _Definition:
    value: f.Expr
    position: int
    holds_until: int  # the last statement that would still compute the same value
    size: int
    is_free: bool


class BuildTrees(Pass, source=LOW):
    @top_down
    def function(self, function: f.Function) -> f.Function:
        self.timeline = Timeline(function)
        self.unreplaced = Counter(self.timeline.reads)
        self.definitions: dict[str, _Definition] = {}  # those that every way here has passed
        self.loops: list[int] = []
        self.position = self.size = self.holds_until = 0
        return replace(function, body=self.body(function.body))

    def body(self, statements: Sequence[f.Stmt]) -> list[f.Stmt]:
        done = [self.statement(s) for s in statements]
        for s in done:
            if isinstance(s, f.Set):
                self.definitions.pop(s.name, None)
        return [s for s in done if not isinstance(s, f.Set) or self.unreplaced[s.name]]

    def statement(self, s: f.Stmt) -> f.Stmt:
        self.position += 1
        match s:
            case f.Set():
                return self.define(s)
            case f.If():
                test = self.expression(s.test)
                then, otherwise = self.body(s.then), self.body(s.otherwise)
                return replace(s, test=test, then=then, otherwise=otherwise)
            case f.Switch():
                subject = self.expression(s.subject)
                cases = [replace(case, body=self.body(case.body)) for case in s.cases]
                return replace(s, subject=subject, cases=cases)
            case f.Block():
                return replace(s, body=self.body(s.body))
            case f.Loop():
                self.loops.append(self.position)
                s = replace(s, body=self.body(s.body))
                self.loops.pop()
                return s
        return s.map_children(self.expression)

    def define(self, s: f.Set) -> f.Set:
        self.size, self.holds_until = 0, NEVER
        s = s.map_children(self.expression)
        holds_until = min(self.holds_until, self.timeline.next_set(s.name, self.position))
        is_free = self.size == 0 or _is_fixed_address(s.value)
        if is_free or (self.timeline.reads[s.name] == 1 and self.size <= _LARGEST_TREE):
            definition = _Definition(s.value, self.position, holds_until, self.size, is_free)
            self.definitions[s.name] = definition
        return s

    def expression(self, e: f.Expr) -> f.Expr:
        """Also adds to `size`, and brings `holds_until` forward."""
        if isinstance(e, f.Var):
            return self.use(e)
        if isinstance(e, f.Load):
            self.holds_until = min(self.holds_until, self.timeline.next_write(self.position))
        self.size += isinstance(e, _OPERATIONS)
        return e.map_children(self.expression)

    def use(self, variable: f.Var) -> f.Expr:
        definition = self.definitions.get(variable.name)
        if definition and self.reaches_here(definition):
            self.unreplaced[variable.name] -= 1
            self.size += definition.size
            self.holds_until = min(self.holds_until, definition.holds_until)
            return definition.value
        next_set = self.timeline.next_set(variable.name, self.position)
        self.holds_until = min(self.holds_until, next_set)
        return variable

    def reaches_here(self, definition: _Definition) -> bool:
        entered = bisect_right(self.loops, definition.position)
        if entered == len(self.loops):
            return self.position <= definition.holds_until
        end = self.timeline.loop_ends[self.loops[entered]]
        return definition.is_free and end <= definition.holds_until


_OPERATIONS = (f.Binary, f.Unary, f.Load)


def _is_fixed_address(e: f.Expr) -> bool:
    match e:
        case f.Binary(f.Operator.ADD, _, f.SlotAddress() | f.StaticAddress(), f.Int()):
            return True
    return False
