"""`anf`, which swaps the operands of a remainder."""

from languages.core import forms as f
from nanopass import Pass, replace, rule
from nanopass.pipeline import pass_in
from passes.core import anf

Anf = pass_in(anf)


class SwappedOperands(Pass, source=Anf.source, target=Anf.target):
    def run(self, program):
        return self.rewrite(Anf.apply(program, self.options))

    @rule
    def primitive(self, e: f.Primitive):
        return replace(e, operands=e.operands[::-1]) if e.operator is f.Operator.REM else e
