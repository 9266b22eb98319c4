"""Remove whatever has no effect that could be seen, and a value that nothing needs: calls too.

    (let n i64 (call area :effects [read] shape))
    (return x)                                       =>    (return x)

Reading and allocating cannot be seen. A call that may never end stays, as does one that may trap.
"""

from languages.core import forms as f
from languages.core.build import reachable
from languages.core.effects import HARMLESS, WITH_EFFECTS, effects_of
from languages.core.type_of import Types
from nanopass import replace, top_down
from passes.core.core_pass import CorePass
from passes.optimise.dead_code import without_dead_code


class RemoveDeadCode(CorePass, source=WITH_EFFECTS):
    @top_down
    def program(self, program: f.Program) -> f.Program:
        swept = super().program(program)
        return replace(swept, functions=reachable(swept.functions, swept.entry))

    @top_down
    def function(self, function: f.Function) -> f.Function:
        types = Types(self.whole, function)
        return without_dead_code(function, types, lambda e: effects_of(e, types) <= HARMLESS)
