"""The base of the middle's passes, whose rules look things up in the program around them."""

from functools import cached_property

from languages.core.forms import LetRec, Program, Stmt
from languages.core.layout import Layout, widest_layout_of
from nanopass import NameSupply, Pass, replace, top_down


class CorePass(Pass):
    whole: Program  # as the pass was given it

    @top_down
    def program(self, program: Program) -> Program:
        self.whole = program
        return self.descend(program)

    def descend_values(self, s: Stmt) -> Stmt:
        """Like `descend`, but the definitions of a recursive group meet no rule themselves."""
        if isinstance(s, LetRec):
            return replace(s, bindings=[self.descend(binding) for binding in s.bindings])
        return self.descend(s)

    @cached_property
    def layout(self) -> Layout:
        return widest_layout_of(self.whole)

    @cached_property
    def function_names(self) -> NameSupply:
        """For the functions that the pass adds."""
        return NameSupply(taken=self.whole.function_named)
