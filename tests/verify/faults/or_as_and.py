"""Ephapax's `lower-logic`, which takes `||` for `&&`."""

from languages.ephapax.forms import Bool, If, Logical
from nanopass import rule
from passes.ephapax.lowering.lower_logic import LowerLogic


class OrAsAnd(LowerLogic):
    @rule
    def logical(self, e: Logical):
        return If(e.left, e.right, Bool(False))
