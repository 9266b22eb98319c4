"""Rewrite `&&` and `||` as conditionals.

    a && b    =>    if a then b else false
    a || b    =>    if a then true else b

The right operand becomes a branch, so a call there is still a tail call.
"""

from languages.ephapax.forms import Bool, Connective, Expr, If, Logical
from languages.ephapax.stages.branching import BRANCHING
from languages.ephapax.stages.projecting import PROJECTING
from nanopass import Pass, rule


class LowerLogic(Pass, source=PROJECTING, target=BRANCHING):
    @rule
    def logical(self, e: Logical) -> Expr:
        if e.connective is Connective.AND:
            return If(e.left, e.right, Bool(False))
        return If(e.left, Bool(True), e.right)
