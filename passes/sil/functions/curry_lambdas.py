r"""Give each parameter a lambda of its own.

    \x y -> e    =>    \x -> \y -> e
    #x y -> e    =>    #x -> \y -> e

An application passes one argument. The inner lambda is never a `#`, or `e` could not reach `x`.
"""

from languages.sil.forms import CompleteLambda, Expr, Lambda
from languages.sil.stages.curried import CURRIED
from languages.sil.stages.without_function_naturals import WITHOUT_FUNCTION_NATURALS
from nanopass import Pass, replace, rule


class CurryLambdas(Pass, source=WITHOUT_FUNCTION_NATURALS, target=CURRIED):
    @rule
    def lambda_(self, e: Lambda | CompleteLambda) -> Expr:
        first, *others = e.params
        body = e.body
        for param in reversed(others):
            body = Lambda([param], body)
        return replace(e, params=[first], body=body)
