"""Give a declared function one name, for its callers and for itself.

    (var f T (fix f.1 T (fun ... f.1 ...)))    =>    (define f (fun ... f ...))

A call of that name is then a call of a known function, wherever it stands.
"""

from languages.f2c import forms as f
from languages.f2c.late_forms import Define
from languages.f2c.stages.erased import ERASED
from languages.f2c.stages.named_functions import NAMED_FUNCTIONS
from nanopass import Pass, rule, top_down


class NameFunctions(Pass, source=ERASED, target=NAMED_FUNCTIONS):
    @top_down
    def program(self, program: f.Program) -> f.Program:
        self.outer_names: dict[str, str] = {}
        return self.descend(program)

    @top_down
    def declaration(self, s: f.Declare) -> f.Declaration:
        value = s.value
        if isinstance(value, f.Fix):
            self.outer_names[value.name] = s.name
            value = value.body
        if isinstance(value, f.Function):
            return Define(s.name, self.rewrite(value))
        return self.descend(s)

    @rule
    def read(self, e: f.Var) -> f.Var:
        return f.Var(self.outer_names[e.name]) if e.name in self.outer_names else e
