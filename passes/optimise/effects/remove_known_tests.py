"""Remove a comparison that earlier ones have settled, as a loop's test settles a bounds check.

    (if (ge i n) [(break loop)] [])           (if (ge i n) [(break loop)] [])
    (if (lt i n) [] [(trap "...")])     =>    (let x i64 (element items i))
    (let x i64 (element items i))

The tests are shown inline; in ANF each has a name. A divisor known to be positive needs no guard
either. `orderings.py` does the reasoning.
"""

from collections.abc import Sequence

from languages.core import forms as f
from languages.core.effects import WITH_EFFECTS
from languages.core.flow import Branch
from languages.core.forms import Operator
from languages.core.types import IntType
from nanopass import replace
from passes.optimise.effects.orderings import Orderings
from passes.optimise.forward import ForwardPass
from passes.optimise.values.algebra import OPPOSITE

Claim = tuple[f.Expr, f.Expr, int]  # the first plus the number is at most the second


class RemoveKnownTests(ForwardPass, source=WITH_EFFECTS):
    def start(self) -> None:
        self.orderings = Orderings(self.facts, self.types)

    def simple(self, s: f.Stmt) -> f.Stmt:
        if not isinstance(s, f.Let):
            return s
        e = s.value
        if isinstance(s.type, IntType):
            self.orderings.define(f.Var(s.name), s.type, e)
            if isinstance(e, f.Primitive) and self.is_in_range(e, s.type):
                return replace(s, value=replace(e, in_range=True))
        elif (outcome := self.outcome(e)) is not None:
            return replace(s, value=f.Bool(outcome))
        return s

    def is_in_range(self, e: f.Primitive, type_: IntType) -> bool:
        if isinstance(e.operands[-1], f.Int):
            return False  # it needs no guard anyway
        if e.operator in (Operator.DIV, Operator.REM):
            return self.orderings.range_of(e.operands[1])[0] > 0
        is_shift = e.operator in (Operator.SHL, Operator.SHR)
        return is_shift and self.orderings.range_of(e.operands[1])[1] < type_.bits

    def outcome(self, e: f.Expr) -> bool | None:
        if not isinstance(e, f.Primitive) or not self.compares_integers(e):
            return None
        if self.holds(e.operator, *e.operands):
            return True
        return False if self.holds(OPPOSITE[e.operator], *e.operands) else None

    def holds(self, operator: Operator, left: f.Expr, right: f.Expr) -> bool:
        if operator is Operator.NE:
            return self.holds(Operator.LT, left, right) or self.holds(Operator.GT, left, right)
        return all(self.orderings.proves(*claim) for claim in _claims(operator, left, right))

    def compares_integers(self, e: f.Primitive) -> bool:
        return e.operator in OPPOSITE and isinstance(self.types.of(e.operands[0]), IntType)

    def decide(self, s: Branch) -> Branch | Sequence[f.Stmt]:
        if isinstance(s, f.If) and isinstance(s.test, f.Bool):
            return s.then if s.test.value else s.otherwise
        return s

    def assume(self, s: Branch, index: int) -> None:
        test = self.facts.definition(s.test) if isinstance(s, f.If) else None
        if not isinstance(test, f.Primitive) or not self.compares_integers(test):
            return
        operator = OPPOSITE[test.operator] if index else test.operator
        left, right = test.operands
        claims = _claims(operator, left, right)
        if operator is Operator.NE:  # of two that differ, one known to be no greater is less
            orders = [(left, right), (right, left)]
            claims = [(low, high, 1) for low, high in orders if self.orderings.proves(low, high, 0)]
        for claim in claims:
            self.orderings.learn(*claim)


def _claims(operator: Operator, left: f.Expr, right: f.Expr) -> list[Claim]:
    return {
        Operator.LT: [(left, right, 1)],
        Operator.LE: [(left, right, 0)],
        Operator.GT: [(right, left, 1)],
        Operator.GE: [(right, left, 0)],
        Operator.EQ: [(left, right, 0), (right, left, 0)],
    }.get(operator, [])
