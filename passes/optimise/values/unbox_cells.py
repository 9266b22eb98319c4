"""Turn a cell into a variable, if its ref goes nowhere.

    (let c (ref i64) (new x))            (declare c i64) (assign c x)
    (assign (deref c) y)           =>    (assign c y)
    (let z i64 (deref c))                (let z i64 c)

Once the callees that borrowed a variable are inlined, this undoes `box-variables`. It does the same
for any boxed value that is only built and taken apart.
"""

from collections import Counter

from languages.core import forms as f
from languages.core.boxed import BOXED
from languages.core.captures import captures_of
from languages.core.types import RefType
from nanopass import contains, find, top_down
from passes.core.core_pass import CorePass

MAX_BYTES = 1024  # a larger one is better off outside the frame


class UnboxCells(CorePass, source=BOXED):
    @top_down
    def function(self, function: f.Function) -> f.Function:
        if not (contains(function, f.New) and contains(function, f.Deref)):
            return function
        escapes = Counter(e.name for e in find(function, f.Var))
        escapes.subtract(e.name for e in find(find(function, f.Deref), f.Var))
        lent = [*find(function, f.AddressOf), *find(function, f.SliceOf)]
        escapes.update(e.name for e in find(lent, f.Var))
        escapes.update(name for e in find(function, f.Lambda) for name in captures_of(e))
        self.cells = {
            s.name: s.type.target
            for s in find(function, f.Let)
            if isinstance(s.value, f.New) and isinstance(s.type, RefType) and not escapes[s.name]
            if self.layout.extent(s.type.target).size <= MAX_BYTES
        }
        return self.descend(function) if self.cells else function

    @top_down
    def definition(self, s: f.Let) -> list[f.Stmt]:
        if s.name not in self.cells or not isinstance(s.value, f.New):
            return [self.descend(s)]
        type_, first = self.cells[s.name], self.fresh(s.name)
        return [
            f.Let(first, type_, s.value.value),
            f.Declare(s.name, type_),
            f.Assign(f.Var(s.name), f.Var(first)),
        ]

    @top_down
    def contents(self, e: f.Deref) -> f.Expr:
        return e.pointer if isinstance(e.pointer, f.Var) and e.pointer.name in self.cells else e
