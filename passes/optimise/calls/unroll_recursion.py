"""Inline a small function into itself where it calls itself more than once.

    (function size [(t Tree)] i64                (function size [(t Tree)] i64
      ... (call size left)                 =>      ... the body of size, for left
      ... (call size right) ...)                   ... the body of size, for right ...)

Half of the calls in such a recursion are to its leaves, which do next to nothing.
"""

from languages.core import forms as f
from languages.core.boxed import BOXED
from nanopass import Pass, contains, find, top_down
from passes.optimise.calls.copying import inlined, size_of

MAX_SIZE = 80  # statements, once unrolled


class UnrollRecursion(Pass, source=BOXED):
    @top_down
    def function(self, function: f.Function) -> f.Function:
        if contains(function, f.Lambda, f.Loop, f.Try):
            return function
        self.original = function
        while (calls := self.calls_in(function)) > 1:
            if size_of(function) + calls * size_of(self.original) > MAX_SIZE:
                break
            function = self.descend(function)
        return function

    def calls_in(self, function: f.Function) -> int:
        statements: list[f.Let | f.Do] = [*find(function, f.Let), *find(function, f.Do)]
        calls = [s.value for s in statements if isinstance(s.value, f.Call)]
        return sum(call.function == function.name for call in calls)

    @top_down
    def statement(self, s: f.Let | f.Do) -> f.Stmt | list[f.Stmt]:
        if isinstance(s.value, f.Call) and s.value.function == self.original.name:
            return inlined(s, s.value, self.original, self.fresh)
        return s
