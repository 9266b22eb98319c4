r"""Write each lambda as a closure: a pair of its code and the current environment.

    \x -> e    =>    {defer e, env}

Deferred code sees only the environment that it is run in, so the lambda must save the values of
the outer parameters. An application puts the argument in front of them.
"""

from languages.sil.forms import Defer, Env, Expr, Lambda, Pair
from languages.sil.stages.without_complete_lambdas import WITHOUT_COMPLETE_LAMBDAS
from languages.sil.stages.without_lambdas import WITHOUT_LAMBDAS
from nanopass import Pass, rule


class ExpandLambdas(Pass, source=WITHOUT_COMPLETE_LAMBDAS, target=WITHOUT_LAMBDAS):
    @rule
    def lambda_(self, e: Lambda) -> Expr:
        return Pair(Defer(e.body), Env())
