"""By recursion on the count, with other names."""

from languages.sil import forms as f
from languages.sil.stages.factored import FACTORED
from languages.sil.stages.without_function_naturals import WITHOUT_FUNCTION_NATURALS
from nanopass import Pass, rule


class ExpandFunctionNaturals(Pass, source=FACTORED, target=WITHOUT_FUNCTION_NATURALS):
    @rule
    def function_natural(self, e: f.FunctionNatural):
        return f.CompleteLambda(["step"], f.Lambda(["start"], applied(e.count)))


def applied(count):
    return f.Apply(f.Var("step"), applied(count - 1)) if count else f.Var("start")
