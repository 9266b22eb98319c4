"""Rewrite `when` as an `if` whose branches both give `()`.

    when c do f()    =>    if c then { f(); () } else ()

The body may have any type, since its value is dropped.
"""

from languages.bitc.derived.without_cond import WITHOUT_COND
from languages.bitc.derived.without_when import WITHOUT_WHEN
from languages.bitc.expressions import Begin, Expr, If, UnitValue
from languages.bitc.sugar import When
from nanopass import Pass, rule


class ExpandWhen(Pass, source=WITHOUT_COND, target=WITHOUT_WHEN):
    @rule
    def when(self, e: When) -> Expr:
        return If(e.test, Begin([e.body], UnitValue()), UnitValue())
