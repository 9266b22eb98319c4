"""Write each conditional as a gate that selects one of two deferred branches.

    if c then a else b    =>    withenv {withenv {gate c, {defer b, defer a}}, env}

`gate c` is the code `left env` if `c` is zero, and `right env` if not. The inner `withenv` runs it
on the two branches, which `defer` keeps from being evaluated. The outer one runs the winner.
"""

from languages.sil.forms import Defer, Env, Expr, Gate, If, Pair, WithEnv
from languages.sil.stages.indexed import INDEXED
from languages.sil.stages.without_ifs import WITHOUT_IFS
from nanopass import Pass, rule


class ExpandIfs(Pass, source=INDEXED, target=WITHOUT_IFS):
    @rule
    def conditional(self, e: If) -> Expr:
        branches = Pair(Defer(e.otherwise), Defer(e.then))
        chosen = WithEnv(Pair(Gate(e.test), branches))
        return WithEnv(Pair(chosen, Env()))
