"""Remove the variables that nothing needs, with all that only computes them.

    (let t i64 (mul x x))
    (let c (ref i64) (new t))    =>    (return x)
    (return x)

Folding and inlining leave many behind. Memory that is written but never read goes too. Calls stay,
since their effects are not known yet.
"""

from languages.core import forms as f
from languages.core.boxed import BOXED
from languages.core.effects import HARMLESS, effects_of
from languages.core.type_of import Types
from nanopass import top_down
from passes.core.core_pass import CorePass
from passes.optimise.dead_code import without_dead_code


class RemoveUnusedVariables(CorePass, source=BOXED):
    @top_down
    def function(self, function: f.Function) -> f.Function:
        types = Types(self.whole, function)

        def is_optional(e: f.Expr) -> bool:
            return not isinstance(e, (f.Call, f.Apply)) and effects_of(e, types) <= HARMLESS

        return without_dead_code(function, types, is_optional)
