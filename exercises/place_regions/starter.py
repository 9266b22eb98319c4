"""Open each local region as late as can be, and close it as early."""

from collections.abc import Sequence

from languages.core import forms as f
from languages.core import late_forms as late
from languages.core.flow import bodies_of, reaches_end, with_bodies
from languages.regions.inferred import INFERRED
from languages.regions.placed import PLACED
from languages.regions.rules import RegionRules
from nanopass import Pass, find, replace, rule, top_down


class PlaceRegions(Pass, source=INFERRED, target=PLACED, consumes=[late.LocalRegions, late.Keep]):
    @top_down
    def program(self, program: f.Program) -> f.Program:
        self.whole = program
        return self.descend(program)

    @top_down
    def function(self, function: f.Function) -> f.Function:
        self.rules = RegionRules(self.whole, function)
        return replace(function, body=self.code(self.rewrite_all(function.body)))

    @rule
    def closure(self, e: f.Lambda) -> f.Expr:
        return replace(e, body=self.code(e.body))

    def code(self, body: Sequence[f.Stmt]) -> Sequence[f.Stmt]:
        """The body of a function or lambda, with its own regions placed."""
        declarations = find(body, late.LocalRegions, skip=f.Lambda)
        self.needs = {each.name: each.needs for s in declarations for each in s.regions}
        statements = [s for s in body if not isinstance(s, late.LocalRegions)]
        if not self.needs:
            return statements
        raise NotImplementedError("open and close the regions in self.needs around the statements")

    def relied_on(self, statements: Sequence[f.Stmt]) -> set[str]:
        """The regions that must be open somewhere in the statements, or in their bodies."""
        found: set[str] = set()
        for s in statements:
            found.update(*[self.rules.reach(region) for region in self.rules.mentions(s)])
            found.update(*[self.relied_on(body) for body in bodies_of(s)])
        return found
