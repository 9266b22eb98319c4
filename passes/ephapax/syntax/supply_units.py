"""Write a unit into every empty list of parameters or arguments.

    fn seven(): I32 = 7          fn seven(unit.1: ()): I32 = 7
    ... seven() ...        =>    ... seven(()) ...

Functions are curried, so each takes at least one argument.
"""

from languages.ephapax.forms import Apply, Expr, Function, Unit, Variable
from languages.ephapax.stages.curried import CURRIED
from languages.ephapax.stages.expanded import EXPANDED
from languages.ephapax.types import UNIT
from nanopass import Pass, replace, rule


class SupplyUnits(Pass, source=EXPANDED, target=CURRIED):
    @rule
    def function(self, function: Function) -> Function:
        return replace(function, params=function.params or [Variable(self.fresh("unit"), UNIT)])

    @rule
    def application(self, e: Apply) -> Expr:
        return e if e.arguments else Apply(e.function, [Unit()])
