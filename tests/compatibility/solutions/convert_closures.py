"""Bottom up, with no static closures and the captures sorted."""

from languages.core import forms as f
from languages.core.closed import CLOSED
from languages.core.late_forms import Closure
from languages.core.type_of import Types
from languages.regions.handles import WITH_HANDLES
from nanopass import NameSupply, Pass, free_names, replace, rule, top_down


class ConvertClosures(Pass, source=WITH_HANDLES, target=CLOSED):
    @top_down
    def program(self, program: f.Program):
        self.whole = program
        self.function_names = NameSupply(taken=program.function_named)
        return self.descend(program)

    @top_down
    def function(self, function: f.Function):
        self.types = Types(self.whole, function)
        self.made = []
        return [self.descend(function), *self.made]

    @rule
    def closure(self, e: f.Lambda):
        name = self.function_names.fresh("code")
        free = sorted(free_names(replace(e, region=None)))
        captures = [f.Param(each, self.types.variables[each]) for each in free]
        self.made.append(
            f.Function(name, e.params, e.result, e.body, (), captures, True, e.effects)
        )
        return Closure(name, [f.Var(each) for each in free], e.region, e.on_stack)
