"""Replace each variable that merely copies another by the original.

    let g = f in fun() { return g(); }    =>    fun() { return f(); }

After erasure every capture is a copy, so the written ones add nothing. Without them, a call of a
copied proc is seen to be a call of that proc.
"""

from languages.f2c import forms as f
from languages.f2c.stages.erased import ERASED
from nanopass import Pass, replace, rule, top_down


class RemoveCopies(Pass, source=ERASED):
    @top_down
    def program(self, program: f.Program) -> f.Program:
        self.originals: dict[str, str] = {}
        return self.descend(program)

    @rule
    def declaration(self, s: f.Declare) -> list[f.Declaration]:
        if isinstance(s.value, f.Var):
            self.originals[s.name] = s.value.name
            return []
        return [s]

    @top_down
    def let(self, e: f.Let) -> f.Expr:
        value = self.rewrite(e.value)
        if isinstance(value, f.Var):
            self.originals[e.name] = value.name
            return self.rewrite(e.body)
        return replace(e, value=value, body=self.rewrite(e.body))

    @rule
    def read(self, e: f.Var) -> f.Var:
        return f.Var(self.originals[e.name]) if e.name in self.originals else e
