"""Give each lambda's code a top-level function, and build a record of what it captures."""

from languages.core import forms as f
from languages.core.closed import CLOSED
from languages.core.late_forms import Closure
from languages.core.type_of import Types
from languages.regions.handles import WITH_HANDLES
from nanopass import NameSupply, Pass, free_names, replace, rule, top_down


class ConvertClosures(Pass, source=WITH_HANDLES, target=CLOSED):
    @top_down
    def program(self, program: f.Program) -> f.Program:
        self.whole = program
        self.function_names = NameSupply(taken=program.function_named)  # has `.fresh("hint")`
        return self.descend(program)

    @top_down
    def function(self, function: f.Function) -> list[f.Function]:
        self.types = Types(self.whole, function)
        return [self.descend(function)]

    @rule
    def closure(self, e: f.Lambda) -> Closure:
        raise NotImplementedError("make the lambda's code, and return its record")
