"""Remove the variables whose values nothing needs, with their sets, and slots that nothing uses.

    (set n (add i32 n (i32 1)))
    (call r f x)                   =>    (call _ f x)
    (return x)                           (return x)

A variable is needed if a statement other than a set reads it, or the set of a needed one does. So a
counter that only feeds itself goes too.
"""

from collections import defaultdict

from languages.low import forms as f
from languages.low.low import LOW
from nanopass import Pass, find, replace, rule, top_down


class RemoveDeadSets(Pass, source=LOW):
    @top_down
    def function(self, function: f.Function) -> f.Function:
        self.needed = _needed_variables(function)
        body = self.rewrite_all(function.body)
        addressed = {address.name for address in find(body, f.SlotAddress)}
        return replace(
            function,
            body=body,
            locals=[local for local in function.locals if local.name in self.needed],
            slots=[slot for slot in function.slots if slot.name in addressed],
        )

    @top_down
    def assignment(self, s: f.Set) -> list[f.Stmt]:
        return [s] if s.name in self.needed else []

    @top_down
    def call(self, s: f.Call) -> f.Call:
        return s if s.destination in self.needed else replace(s, destination=None)

    @rule
    def conditional(self, s: f.If) -> list[f.Stmt]:
        return [s] if s.then or s.otherwise else []


def _needed_variables(function: f.Function) -> set[str]:
    values: defaultdict[str, list[f.Expr]] = defaultdict(list)
    pending = []
    for found in find(function.body, f.Var, f.Set, skip=f.Set):
        if isinstance(found, f.Set):
            values[found.name].append(found.value)
        elif isinstance(found, f.Var):
            pending.append(found)
    needed = set()
    while pending:
        name = pending.pop().name
        needed.add(name)
        if name in values:
            pending += find(values.pop(name), f.Var)
    return needed
