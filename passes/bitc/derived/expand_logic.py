"""Rewrite `and`, `or` and `not` as conditionals.

    a and b    =>    if a then b : bool else false
    a or b     =>    if a then true else b : bool
    not a      =>    if a then false else true

The last operand stays in tail position. It is qualified so that, if it is no bool, the error points
at it and not at a branch that the user never wrote.
"""

from languages.bitc.derived.without_logic import WITHOUT_LOGIC
from languages.bitc.derived.without_when import WITHOUT_WHEN
from languages.bitc.expressions import Boolean, Expr, If, Qualified
from languages.bitc.sugar import And, Not, Or
from languages.bitc.types import BOOL
from nanopass import Pass, rule


class ExpandLogic(Pass, source=WITHOUT_WHEN, target=WITHOUT_LOGIC):
    @rule
    def connective(self, e: And | Or) -> Expr:
        is_and = isinstance(e, And)
        *tests, last = e.operands
        result: Expr = Qualified(BOOL, last)
        for test in reversed(tests):
            result = If(test, result, Boolean(False)) if is_and else If(test, Boolean(True), result)
        return result

    @rule
    def negation(self, e: Not) -> Expr:
        return If(e.operand, Boolean(False), Boolean(True))
