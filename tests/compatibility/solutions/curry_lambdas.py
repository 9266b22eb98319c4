"""Peel off one parameter at a time."""

from languages.sil import forms as f
from languages.sil.stages.curried import CURRIED
from languages.sil.stages.without_function_naturals import WITHOUT_FUNCTION_NATURALS
from nanopass import Pass, rule


class CurryLambdas(Pass, source=WITHOUT_FUNCTION_NATURALS, target=CURRIED):
    @rule
    def lambda_(self, e: f.Lambda):
        return nested(e.params, e.body)

    @rule
    def complete_lambda(self, e: f.CompleteLambda):
        return f.CompleteLambda(e.params[:1], nested(e.params[1:], e.body))


def nested(params, body):
    return f.Lambda([params[0]], nested(params[1:], body)) if params else body
