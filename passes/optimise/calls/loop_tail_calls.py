"""Turn a function's tail calls to itself into a loop.

    (function count [(n i64) (by i64)] i64         (function count [(n.1 i64) (by i64)] i64
      ...                                            (declare n.2 i64) (assign n.2 n.1)
      (tail-call (call count m by)))         =>      (loop count
                                                       (let n i64 n.2) ...
                                                       (assign n.2 m) (continue count)))

A loop can be inlined, and what does not change can be moved out of it. The body still sees
immutable parameters, so the assignments cannot disturb each other, and closures may capture them.
"""

from languages.core import forms as f
from languages.core.boxed import BOXED
from languages.core.late_forms import TailCall
from languages.core.types import is_second_class
from nanopass import Pass, find, replace, top_down


class LoopTailCalls(Pass, source=BOXED):
    @top_down
    def function(self, function: f.Function) -> f.Function:
        self.owner = function
        calls = [s.call for s in find(function, TailCall, skip=f.Lambda) if self.repeats(s)]
        if not calls:
            return function
        changing = [
            param
            for position, param in enumerate(function.params)
            if not all(_passes_on(call.arguments[position], param) for call in calls)
        ]
        self.label = self.names.claim("again")
        self.variables = {param.name: f.Var(self.fresh(param.name)) for param in changing}
        initial = {param.name: self.fresh(param.name) for param in changing}
        before: list[f.Stmt] = []
        for param in changing:
            variable = self.variables[param.name]
            before += [
                f.Declare(variable.name, param.type),
                f.Assign(variable, f.Var(initial[param.name])),
            ]
        current = [f.Let(each.name, each.type, self.variables[each.name]) for each in changing]
        loop = f.Loop(self.label, [*current, *self.rewrite_all(function.body)])
        params = [replace(each, name=initial.get(each.name, each.name)) for each in function.params]
        return replace(function, params=params, body=[*before, loop])

    def repeats(self, s: TailCall) -> bool:
        """A changing address is left to a call: in a variable, its region could not change."""
        call, owner = s.call, self.owner
        return (
            isinstance(call, f.Call)
            and call.function == owner.name
            and list(call.regions) == [region.name for region in owner.regions]
            and all(
                _passes_on(argument, param) or not is_second_class(param.type)
                for argument, param in zip(call.arguments, owner.params, strict=True)
            )
        )

    @top_down
    def closure(self, e: f.Lambda) -> f.Expr:
        return e

    @top_down
    def tail_call(self, s: TailCall) -> list[f.Stmt]:
        if not self.repeats(s):
            return [s]
        assignments = [
            f.Assign(self.variables[param.name], argument)
            for argument, param in zip(s.call.arguments, self.owner.params, strict=True)
            if param.name in self.variables
        ]
        return [*assignments, f.Continue(self.label)]


def _passes_on(argument: f.Expr, param: f.Param) -> bool:
    return isinstance(argument, f.Var) and argument.name == param.name
