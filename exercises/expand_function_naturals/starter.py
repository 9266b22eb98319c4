"""Write each function natural as the lambda that applies a function so many times."""

from languages.sil import forms as f
from languages.sil.stages.factored import FACTORED
from languages.sil.stages.without_function_naturals import WITHOUT_FUNCTION_NATURALS
from nanopass import Pass, rule


class ExpandFunctionNaturals(Pass, source=FACTORED, target=WITHOUT_FUNCTION_NATURALS):
    @rule
    def function_natural(self, e: f.FunctionNatural) -> f.Expr:
        raise NotImplementedError("build the lambda for e.count")
