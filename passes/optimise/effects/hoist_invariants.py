"""Move what is the same on every round out of its loop.

    (loop cells                              (let row u64 (mul i n))
      (let row u64 (mul i n))          =>    (loop cells
      (let at u64 (add row k)) ...)            (let at u64 (add row k)) ...)

It then runs even if the loop ends before reaching it, so it must be unable to fail. What stands
inside a branch stays: it may be rare, and its value would take up a register all the while.
"""

from collections.abc import Sequence

from languages.core import forms as f
from languages.core.effects import WITH_EFFECTS, effects_of
from languages.core.flow import ungrouped
from languages.core.type_of import Types
from languages.core.types import DataType
from nanopass import contains, find, replace, rule, top_down
from passes.core.core_pass import CorePass
from passes.optimise.changes import Changes, assigned_by
from passes.optimise.effects import memory

MAX_HOISTED = 8  # from one loop


class HoistInvariants(CorePass, source=WITH_EFFECTS):
    @top_down
    def function(self, function: f.Function) -> f.Function:
        if not contains(function, f.Loop):
            return function
        types = self.types = Types(self.whole, function)
        self.changes = Changes(lambda s: assigned_by(s, types) + memory.written_by(s, types))
        return self.descend(function)

    @rule
    def loop(self, s: f.Loop) -> list[f.Stmt]:
        self.changing = set(self.changes.within(s))  # variables, and parts of memory
        self.hoisted: list[f.Stmt] = []
        body = self.remaining(s.body)
        return [*self.hoisted, replace(s, body=body)]

    def remaining(self, body: Sequence[f.Stmt]) -> list[f.Stmt]:
        kept: list[f.Stmt] = []
        for s in body:
            if isinstance(s, f.Let) and self.is_invariant(s.value):
                self.hoisted.append(s)
                continue
            for binder in ungrouped(s):
                if isinstance(binder, f.Let | f.Declare):
                    self.changing.add(binder.name)
            kept.append(replace(s, body=self.remaining(s.body)) if isinstance(s, f.Block) else s)
        return kept

    def is_invariant(self, e: f.Expr) -> bool:
        if len(self.hoisted) == MAX_HOISTED or not self.cannot_fail(e):
            return False
        if any(each.name in self.changing for each in find(e, f.Var)):
            return False
        reads = effects_of(e, self.types)
        return not reads or self.changing.isdisjoint(memory.read_by(e, self.types))

    def cannot_fail(self, e: f.Expr) -> bool:
        """A test in the loop may be what makes an index, a variant or a divisor safe."""
        match e:
            case f.Primitive() if e.operator in f.COMPARISONS:
                return False  # a branch makes its own test for free
            case f.Primitive() | f.Convert():
                return not e.in_range and not effects_of(e, self.types)
            case f.Length(f.Var(name)) | f.Deref(f.Var(name)):
                return name not in self.types.mutable  # which might still be blank
            case f.Field() if isinstance(data := self.types.of(e.subject), DataType):
                is_struct = len(self.whole.data_named[data.name].variants) == 1
                return is_struct and (isinstance(e.subject, f.Var) or self.cannot_fail(e.subject))
        return isinstance(e, f.GlobalVar)
