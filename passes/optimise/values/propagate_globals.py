"""Replace a global by its value, if the one assignment to it stores a constant.

    (assign (global size) (i64 8))
    (let n i64 (global size))         =>    (let n i64 (i64 8))

Before that assignment the global is blank, and may as well hold the constant already. One that is
never read goes too.
"""

from collections import Counter

from languages.core import forms as f
from languages.core.boxed import BOXED
from nanopass import Pass, find, replace, top_down


class PropagateGlobals(Pass, source=BOXED):
    @top_down
    def program(self, program: f.Program) -> f.Program:
        if not program.globals:
            return program
        assignments = find(program, f.Assign)
        places = [s.place for s in assignments]
        places += [e.place for e in find(program, f.AddressOf)]
        places += [e.place for e in find(program, f.SliceOf)]
        writes = Counter(e.name for e in find(places, f.GlobalVar))
        uses = Counter(e.name for e in find(program, f.GlobalVar))
        self.values: dict[str, f.Expr] = {}
        for s in assignments:
            if isinstance(s.place, f.GlobalVar) and writes[s.place.name] == 1:
                is_constant = isinstance(s.value, f.Int | f.Float | f.Bool | f.Unit | f.String)
                if is_constant or uses[s.place.name] == 1:
                    self.values[s.place.name] = s.value
        kept = [
            each for each in program.globals if uses[each.name] and each.name not in self.values
        ]
        return replace(self.descend(program) if self.values else program, globals=kept)

    @top_down
    def assignment(self, s: f.Assign) -> list[f.Stmt]:
        return [] if isinstance(s.place, f.GlobalVar) and s.place.name in self.values else [s]

    @top_down
    def read(self, e: f.GlobalVar) -> f.Expr:
        return self.values.get(e.name, e)
