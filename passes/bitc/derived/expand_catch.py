"""Rewrite the legs of `catch` as a switch on the exception, which throws it again if none matches.

    try f() catch e case Empty in 0    =>    (try (f) caught.1
                                               (switch e caught.1 [(leg [Empty] 0)] (throw e)))

Later passes then treat `exception` as just another union.
"""

from languages.bitc.derived.without_catch import WITHOUT_CATCH
from languages.bitc.derived.without_loops import WITHOUT_LOOPS
from languages.bitc.expressions import Expr, Param, Switch, Throw, Var
from languages.bitc.late_forms import Try
from languages.bitc.sugar import TryCatch
from nanopass import Pass, rule


class ExpandCatch(Pass, source=WITHOUT_LOOPS, target=WITHOUT_CATCH):
    @rule
    def try_(self, e: TryCatch) -> Expr:
        caught = self.fresh("caught")
        otherwise = e.otherwise or Throw(Var(e.variable.name))
        return Try(e.body, Param(caught), Switch(e.variable, Var(caught), e.legs, otherwise))
