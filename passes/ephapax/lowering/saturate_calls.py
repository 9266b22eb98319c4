"""Call each top-level function with exactly as many arguments as it has parameters.

    add(1, 2)       =>    call add(1, 2)
    add(g(1))       =>    let a.1 = g(1) in fn(b.1: I32) -> call add(a.1, b.1)
    scale(6, 7)     =>    (call scale(6))(7)

Currying then costs a closure only where a program really leaves arguments out. Those that it gives
are evaluated once, before the closure is made.
"""

from collections.abc import Sequence

from languages.ephapax import forms as f
from languages.ephapax.stages.branching import BRANCHING
from languages.ephapax.stages.saturated import SATURATED
from languages.ephapax.types import FunctionType, Type
from nanopass import Pass, top_down
from passes.ephapax.lowering.temporaries import declare, hold


class SaturateCalls(Pass, source=BRANCHING, target=SATURATED):
    @top_down
    def program(self, program: f.Program) -> f.Program:
        self.functions = program.function_named
        return self.descend(program)

    @top_down
    def function_name(self, e: f.FunctionName) -> f.Expr:
        return self.closure(e, [])

    @top_down
    def application(self, e: f.Apply) -> f.Expr:
        if not isinstance(callee := e.function, f.FunctionName):
            return self.descend(e)
        arguments = self.rewrite_all(e.arguments)
        params = self.functions[callee.name].params
        if len(arguments) < len(params):
            given = zip(params, arguments, strict=False)
            held = [hold(self.fresh(param.name), argument) for param, argument in given]
            uses = [use for _, use in held]
            return f.Block([statement for statement, _ in held], self.closure(callee, uses))
        call = self.call(callee, arguments[: len(params)])
        return f.Apply(call, extra) if (extra := arguments[len(params) :]) else call

    def call(self, callee: f.FunctionName, arguments: Sequence[f.Expr]) -> f.Expr:
        _, result = _uncurry(callee.type, len(arguments))
        return f.Call(callee.name, result, arguments, callee.regions)

    def closure(self, callee: f.FunctionName, given: Sequence[f.Expr]) -> f.Expr:
        """Lambdas that wait for the missing arguments, around the call."""
        params = self.functions[callee.name].params
        types, _ = _uncurry(callee.type, len(params))
        missing = [
            declare(self.fresh(params[index].name), types[index])
            for index in range(len(given), len(params))
        ]
        body = self.call(callee, [*given, *(use for _, use in missing)])
        for variable, _ in reversed(missing):
            body = f.Lambda(variable, body)
        return body


def _uncurry(type_: Type, count: int) -> tuple[list[Type], Type]:
    """The types of the first `count` parameters, and of what remains."""
    params = []
    for _ in range(count):
        assert isinstance(type_, FunctionType)
        params.append(type_.param)
        type_ = type_.result
    return params, type_
