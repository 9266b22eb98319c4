"""Replace a variable that is assigned just once by what it is assigned, if that is there already.

    (let v (vector i64) ...)                         (let v (vector i64) ...)
    (declare r (vector i64))                   =>    (loop fill ... (break fill))
    (loop fill ... (assign r v) (break fill))        (return v)
    (return r)

Until its assignment the variable is blank, and may as well hold the value from the start. An
inlined function that returns from inside a loop leaves such a variable.
"""

from collections import Counter

from languages.core import forms as f
from languages.core.boxed import BOXED
from languages.core.type_of import Types
from nanopass import contains, find, top_down
from passes.core.core_pass import CorePass
from passes.optimise.changes import assigned_by


class ForwardAssignments(CorePass, source=BOXED):
    @top_down
    def function(self, function: f.Function) -> f.Function:
        if not contains(function, f.Declare):
            return function
        types, assignments = Types(self.whole, function), find(function, f.Assign)
        counts = Counter(name for s in assignments for name in assigned_by(s, types))
        order = {name: position for position, name in enumerate(types.variables)}
        self.values: dict[str, f.Expr] = {}
        for s in assignments:
            match s.place, s.value:
                case f.Var(name), f.Int() | f.Float() | f.Bool() if counts[name] == 1:
                    self.values[name] = s.value
                case f.Var(name), f.Var(source) if counts[name] == 1:
                    if source not in types.mutable and order[source] < order[name]:
                        self.values[name] = s.value
        return self.descend(function) if self.values else function

    @top_down
    def declaration(self, s: f.Declare) -> list[f.Stmt]:
        return [] if s.name in self.values else [s]

    @top_down
    def assignment(self, s: f.Assign) -> list[f.Stmt]:
        is_forwarded = isinstance(s.place, f.Var) and s.place.name in self.values
        return [] if is_forwarded else [self.descend(s)]

    @top_down
    def variable(self, e: f.Var) -> f.Expr:
        return self.values.get(e.name, e)
