"""Give each parameter a lambda of its own."""

from languages.sil import forms as f
from languages.sil.stages.curried import CURRIED
from languages.sil.stages.without_function_naturals import WITHOUT_FUNCTION_NATURALS
from nanopass import Pass, rule


class CurryLambdas(Pass, source=WITHOUT_FUNCTION_NATURALS, target=CURRIED):
    @rule
    def lambda_(self, e: f.Lambda) -> f.Expr:
        raise NotImplementedError("nest one f.Lambda for each of e.params")

    @rule
    def complete_lambda(self, e: f.CompleteLambda) -> f.Expr:
        raise NotImplementedError("curry a complete lambda")
