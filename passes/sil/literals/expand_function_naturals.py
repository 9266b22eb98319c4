"""Write each function natural as the lambda that applies a function so many times.

    $3    =>    #f x -> f (f (f x))

These are Church's numerals. They are how a SIL program loops without recursion.
"""

from languages.sil.forms import Apply, CompleteLambda, Expr, FunctionNatural, Var
from languages.sil.stages.factored import FACTORED
from languages.sil.stages.without_function_naturals import WITHOUT_FUNCTION_NATURALS
from nanopass import Pass, rule


class ExpandFunctionNaturals(Pass, source=FACTORED, target=WITHOUT_FUNCTION_NATURALS):
    @rule
    def function_natural(self, e: FunctionNatural) -> Expr:
        body: Expr = Var("x")
        for _ in range(e.count):
            body = Apply(Var("f"), body)
        return CompleteLambda(["f", "x"], body)
