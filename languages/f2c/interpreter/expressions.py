"""The paper's Figure 5: expressions, which read the stack but never change it."""

from languages.f2c import forms as f
from languages.f2c.frames import Root, captures_in
from languages.f2c.interpreter.values import Closure, Environment, Slot, Value, operate
from languages.f2c.late_forms import Get
from nanopass import Stuck
from nanopass.evaluation import expect


class Evaluator:
    """No two variables share a name, so one environment serves a whole call."""

    def __init__(self, program: Root) -> None:
        self.captures = captures_in(program)

    def evaluate(self, e: f.Expr, environment: Environment) -> Value:
        match e:
            case f.Var() | Get():
                return self.read(e, environment)
            case f.Number():
                return e.value
            case f.Operation():
                operands = [self.evaluate(operand, environment) for operand in e.operands]
                return operate(e.operator, operands)
            case f.Nil():
                return None
            case f.Let():
                environment[e.name] = self.evaluate(e.value, environment)
                return self.evaluate(e.body, environment)
            case f.Fix():
                return self.close(e.body, environment, own_name=e.name)
            case f.Abstraction():
                return self.close(e, environment)
        assert isinstance(e, f.EffectApplication)
        # An effect parameter is never read, so there is nothing to substitute.
        closure = expect(self.evaluate(e.abstraction, environment), Closure)
        return Closure(expect(closure.code, f.EffectAbstraction).body, closure.environment)

    def read(self, e: f.Var | Get, environment: Environment) -> Value:
        found = environment[e.name]
        if not isinstance(found, Slot):
            return found
        if found.is_popped:
            raise Stuck(f"'{e.name}' is read after its frame was popped", e.span)
        return found.value

    def close(
        self, code: f.Abstraction, environment: Environment, own_name: str | None = None
    ) -> Closure:
        """Capture copies and addresses. An address may dangle already, so it is not read."""
        closure = Closure(code, {})
        while isinstance(code, f.EffectAbstraction):
            code = code.body
        for name in self.captures[expect(code, f.Function)]:
            closure.environment[name] = closure if name == own_name else environment[name]
        return closure
