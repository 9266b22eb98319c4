"""Rewrite `loop` as a binding whose body may start again.

    loop i = 0 then i + 1 until i == n in f(i)
        =>    (repeat loop [(i 0)]
                (if (== i n) unit (begin [(f i)] (again loop [(+ i 1)]))))

`continue` becomes an escape from a block around the body, and so goes on to the steps. Scheme would
use a recursive function, but a label or a `ByRef` cannot cross a lambda, and may cross a loop.
"""

from languages.bitc import expressions as x
from languages.bitc.derived.without_loops import WITHOUT_LOOPS
from languages.bitc.derived.without_return import WITHOUT_RETURN
from languages.bitc.late_forms import Again, Repeat
from languages.bitc.sugar import Continue, Loop, Stepper
from nanopass import Pass, contains, located, rule, top_down


class ExpandLoops(Pass, source=WITHOUT_RETURN, target=WITHOUT_LOOPS):
    @top_down
    def loop(self, e: Loop) -> x.Expr:
        may_continue = contains(e.body, Continue)
        e = self.descend(e)
        body = e.body
        if may_continue:
            body = x.Labelled("continue", x.Begin([body], x.UnitValue()))
        again = Again("loop", [stepper.step for stepper in e.steppers])
        bindings = [_first_value(stepper) for stepper in e.steppers]
        return Repeat("loop", bindings, x.If(e.until, e.result, x.Begin([body], again)))

    @rule
    def continue_(self, e: Continue) -> x.Expr:
        return x.Escape("continue", x.UnitValue())


@located
def _first_value(stepper: Stepper) -> x.Binding:
    return x.Binding(stepper.variable.name, stepper.start, stepper.variable.type)
