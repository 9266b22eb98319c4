"""Rewrite `cond` as a chain of `if`s.

    (cond (a x) (b y) (otherwise z))    =>    (if a x (if b y z))

Later passes then know one way to choose by a bool.
"""

from languages.bitc.derived.without_cond import WITHOUT_COND
from languages.bitc.derived.without_theories import WITHOUT_THEORIES
from languages.bitc.expressions import Expr, If
from languages.bitc.sugar import Cond
from nanopass import Pass, at, rule


class ExpandCond(Pass, source=WITHOUT_THEORIES, target=WITHOUT_COND):
    @rule
    def cond(self, e: Cond) -> Expr:
        result = e.otherwise
        for clause in reversed(e.clauses):
            with at(clause.span):
                result = If(clause.test, clause.body, result)
        return result
