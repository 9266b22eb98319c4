"""Give a function a copy of each top-level proc that it reads but does not list in its effect.

    proc f...  fun() { return f(); }    =>    var f = ...;  let f.1 = f in fun() { return f.1(); }

The paper's examples use top-level procs freely, and its rules do not allow that. With the copies
written out, the rules and the stack machine need no exception for procs.
"""

from languages.f2c import forms as f
from languages.f2c.frames import Frame
from languages.f2c.stages.kernel import KERNEL
from languages.f2c.stages.sorted import SORTED
from languages.f2c.sugar import DeclareProc
from languages.f2c.types import OMITTED, names_in
from nanopass import Pass, replace, rule, top_down


class CopyProcs(Pass, source=SORTED, target=KERNEL):
    @top_down
    def program(self, program: f.Program) -> f.Program:
        self.procs = {proc.name for proc in Frame(program).find(DeclareProc)}
        self.listed = frozenset(self.procs)  # the top level reads them all from the stack
        self.copies: dict[str, str] = {}
        return self.descend(program)

    @rule
    def proc(self, s: DeclareProc) -> f.Declare:
        return f.Declare(s.name, OMITTED, s.value)

    @top_down
    def read(self, e: f.Var) -> f.Var:
        if e.name not in self.procs or e.name in self.listed:
            return e
        if e.name not in self.copies:
            self.copies[e.name] = self.fresh(e.name)
        return f.Var(self.copies[e.name])

    @top_down
    def abstraction(self, e: f.Fix | f.Abstraction) -> f.Expr:
        outer = self.listed, self.copies
        copies = self.copies = {}
        result: f.Expr = self.inside(e)
        self.listed, self.copies = outer
        for proc, copy in reversed(copies.items()):
            # Making the copy is a read by the enclosing function, which may need a copy in turn.
            result = f.Let(copy, OMITTED, self.read(f.Var(proc)), result)
        return result

    def inside(self, e: f.Fix | f.Abstraction) -> f.Expr:
        """Go past `fix` and `<p>` to the function."""
        if isinstance(e, f.Fix | f.EffectAbstraction):
            return replace(e, body=self.inside(e.body))
        assert isinstance(e, f.Function)
        self.listed = names_in(e.effect)
        return self.descend(e)
