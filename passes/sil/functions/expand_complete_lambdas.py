"""Write each complete lambda as a pair of its code and an empty environment.

    #x -> e    =>    {defer e, ∅}

Its body reaches no outer parameter, so there is nothing to save.
"""

from languages.sil.forms import CompleteLambda, Defer, Expr, Pair, Zero
from languages.sil.stages.without_applications import WITHOUT_APPLICATIONS
from languages.sil.stages.without_complete_lambdas import WITHOUT_COMPLETE_LAMBDAS
from nanopass import Pass, rule


class ExpandCompleteLambdas(Pass, source=WITHOUT_APPLICATIONS, target=WITHOUT_COMPLETE_LAMBDAS):
    @rule
    def complete_lambda(self, e: CompleteLambda) -> Expr:
        return Pair(Defer(e.body), Zero())
