"""Drop the forms that only steer a prover.

    (suspend stock-not-negative (take 8))    =>    (take 8)
    (deftheory ...), (enable ...), (disable ...)    =>    nothing

Their names have been checked. Axioms, theorems and invariants stay until their types are.
"""

from languages.bitc.declarations import Item
from languages.bitc.derived.without_theories import WITHOUT_THEORIES
from languages.bitc.expressions import Expr
from languages.bitc.sugar import Enable, Suspend, Theory
from languages.bitc.surface.linked import LINKED
from nanopass import Pass, rule


class DropTheories(Pass, source=LINKED, target=WITHOUT_THEORIES):
    @rule
    def advice(self, item: Theory | Enable) -> list[Item]:
        return []

    @rule
    def suspension(self, e: Suspend) -> Expr:
        return e.body
