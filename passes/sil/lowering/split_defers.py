"""Write out the value that each `defer` yields.

    defer {left env, ∅}    =>    {quote left env, ∅}

`defer e` yields `e` itself, so a deferred pair is a pair and deferred zero is zero; only the rest
is code. A definition that is data gets one deferred twin, a constant, so that it stays shared.
"""

from languages.sil import forms as f
from languages.sil.lowered.forms import Constant, Global, Quote
from languages.sil.lowered.split import SPLIT
from languages.sil.lowered.without_gates import WITHOUT_GATES
from nanopass import Pass, located, top_down


class SplitDefers(Pass, source=WITHOUT_GATES, target=SPLIT):
    @top_down
    def program(self, program: f.Program) -> f.Program:
        self.data: dict[str, f.Expr] = {}  # the bodies of the definitions that are data
        self.twins: dict[str, str] = {}
        self.declarations: list[f.Declaration] = []
        for definition in program.definitions:
            self.declarations.append(self.rewrite(definition))
            if self.is_data(definition.body):
                self.data[definition.name] = definition.body
        main = self.rewrite(program.main)
        return f.Program(self.declarations, main)

    @top_down
    def defer(self, e: f.Defer) -> f.Expr:
        return self.deferred(e.body)

    @located
    def deferred(self, e: f.Expr) -> f.Expr:
        if not self.is_data(e):
            return Quote(self.rewrite(e))
        if isinstance(e, f.Pair):
            return f.Pair(self.deferred(e.left), self.deferred(e.right))
        return self.twin(e.name) if isinstance(e, f.Use) else e

    def is_data(self, e: f.Expr) -> bool:
        if isinstance(e, f.Use):
            return e.name in self.data
        return isinstance(e, f.Zero | f.Pair | f.Natural | f.String)

    def twin(self, name: str) -> f.Expr:
        if name not in self.twins:
            self.twins[name] = self.names.claim(f"deferred-{name}")
            value = self.deferred(self.data[name])
            self.declarations.append(Constant(self.twins[name], value))
        return Global(self.twins[name])
