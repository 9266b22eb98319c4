"""Check that each linear variable is consumed exactly once, and that no linear value is lost."""

from languages.ephapax import forms as f
from languages.ephapax.stages.checked import CHECKED
from languages.ephapax.type_of import type_of
from languages.ephapax.types import is_linear
from nanopass import Check, Node, Rejection, find

Names = frozenset[str]


class CheckLinearity(Check, source=CHECKED):
    def check(self, program: f.Program) -> None:
        for function in program.functions:
            self.linear = {each.name for each in find(function, f.Variable) if each.linear}
            self.walk(function, frozenset())

    def walk(self, e: Node, unused: Names) -> Names:
        """`unused` are the linear variables still to be consumed. Return those left after `e`."""
        raise NotImplementedError(f"check a {type(e).__name__}")
