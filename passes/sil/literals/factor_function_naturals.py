"""Build each large function natural out of small ones.

    $50    =>    #f x -> $2 f ($3 ($16 f) x)

It makes the same 50 calls of `f` and has the same type, but its code grows with the number's
digits and not with the number.
"""

from languages.sil.forms import Apply, CompleteLambda, Expr, FunctionNatural, Var
from languages.sil.stages.factored import FACTORED, LARGEST_FACTOR
from languages.sil.stages.paired import PAIRED
from nanopass import Pass, rule


class FactorFunctionNaturals(Pass, source=PAIRED, target=FACTORED):
    @rule
    def function_natural(self, e: FunctionNatural) -> Expr:
        if e.count <= LARGEST_FACTOR:
            return e
        rounds, remainder = divmod(e.count, LARGEST_FACTOR)
        one_round = self.repeat(LARGEST_FACTOR, Var("f"))
        after_rounds = Apply(self.repeat(rounds, one_round), Var("x"))
        return CompleteLambda(["f", "x"], Apply(self.repeat(remainder, Var("f")), after_rounds))

    def repeat(self, count: int, function: Expr) -> Expr:
        return Apply(self.rewrite(FunctionNatural(count)), function)
