"""Check that each `from`, `continue` and `return` has somewhere to go.

    label out in map(lambda(x) from out return x, xs)    =>    error: a jump cannot leave a lambda

A lambda may be called after the block around it has ended, so a jump has to stay inside it.
"""

from languages.bitc import expressions as x
from languages.bitc.sugar import Continue, Loop, PatternLambda, Return
from languages.bitc.surface.imported import IMPORTED
from nanopass import Check, Rejection, contains, did_you_mean, rule, top_down

_CONTINUE, _RETURN = "continue", "return"  # reserved words, and so no labels


class CheckJumps(Check, source=IMPORTED):
    def __init__(self) -> None:
        self.targets: list[str] = []  # outermost first; `return` marks the start of a lambda

    def visit_under(self, target: str, body: x.Expr) -> None:
        if contains(body, x.Escape, Continue, Return):
            self.targets.append(target)
            self.rewrite(body)
            self.targets.pop()

    @top_down
    def function(self, e: x.Lambda | PatternLambda) -> x.Expr:
        self.visit_under(_RETURN, e.body)
        return e

    @top_down
    def block(self, e: x.Labelled) -> x.Expr:
        self.visit_under(e.label, e.body)
        return e

    @top_down
    def loop(self, e: Loop) -> x.Expr:
        self.rewrite_all([*e.steppers, e.until, e.result])
        self.visit_under(_CONTINUE, e.body)
        return e

    @rule
    def jump(self, e: x.Escape | Continue | Return) -> x.Expr:
        target = e.label if isinstance(e, x.Escape) else e.form.tag
        for each in reversed(self.targets):
            if each == target:
                return e
            if each == _RETURN and target in self.targets:
                title = "'continue'" if isinstance(e, Continue) else f"the jump to '{target}'"
                raise Rejection(f"{title} would leave a lambda, which no jump may do")
        if isinstance(e, x.Escape):
            raise Rejection(
                f"there is no label '{target}' here{did_you_mean(target, self.targets)}"
            )
        place = "the body of a loop" if isinstance(e, Continue) else "a function"
        raise Rejection(f"'{target}' can stand only in {place}")
