"""The operational semantics of the internal language (Figure 3), a method for each form."""

from collections.abc import Callable

from languages.sil import forms as f
from languages.sil.interpreter.values import ZERO, Code, Naturals, Value, halves, show
from languages.sil.lowered.forms import ENV
from languages.sil.traps import ABORTED, NOT_A_PAIR
from nanopass import Machine, Trap
from nanopass.evaluation import Rule, finish

MAX_WAITING = 3_000_000

Evaluation = Value | Rule[Value]
Frame = dict[str, Value]  # just the environment, until lowering brings in more names

_SELECT_LEFT, _SELECT_RIGHT = Code(f.Left(f.Env())), Code(f.Right(f.Env()))


class InternalInterpreter:
    def __init__(self, program: f.Program, machine: Machine) -> None:
        self.machine = machine
        self.main = program.main
        self.bodies = {definition.name: definition.body for definition in program.definitions}
        self.naturals = Naturals()
        self.values: dict[f.Expr, Value] = {}
        self.rules: dict[type[f.Expr], Callable[..., Evaluation]] = {
            f.Zero: self.zero,
            f.Pair: self.pair,
            f.Left: self.left,
            f.Right: self.right,
            f.Env: self.env,
            f.Defer: self.defer,
            f.WithEnv: self.with_env,
            f.Gate: self.gate,
            f.Abort: self.abort,
            f.Trace: self.trace,
            f.Natural: self.natural,
            f.Use: self.use,
            f.If: self.if_,
        }

    def finish(self, evaluation: Evaluation) -> Value:
        if isinstance(evaluation, tuple | Code):
            return evaluation
        return finish(evaluation, MAX_WAITING)

    def evaluate(self, e: f.Expr, frame: Frame) -> Evaluation:
        return self.rules[type(e)](e, frame)

    def zero(self, e: f.Zero, frame: Frame) -> Value:
        return ZERO

    def pair(self, e: f.Pair, frame: Frame) -> Rule[Value]:
        left = yield self.evaluate(e.left, frame)
        right = yield self.evaluate(e.right, frame)
        return (left, right)

    def left(self, e: f.Left, frame: Frame) -> Rule[Value]:
        return halves((yield self.evaluate(e.operand, frame)))[0]

    def right(self, e: f.Right, frame: Frame) -> Rule[Value]:
        return halves((yield self.evaluate(e.operand, frame)))[1]

    def env(self, e: f.Env, frame: Frame) -> Value:
        return frame[ENV]

    def defer(self, e: f.Defer, frame: Frame) -> Value:
        return self.deferred(e.body)

    def with_env(self, e: f.WithEnv, frame: Frame) -> Rule[Value]:
        operand = yield self.evaluate(e.operand, frame)
        if not operand or isinstance(operand, Code):
            raise Trap(NOT_A_PAIR)
        return self.run(*halves(operand))

    def gate(self, e: f.Gate, frame: Frame) -> Rule[Value]:
        return _SELECT_RIGHT if (yield self.evaluate(e.operand, frame)) else _SELECT_LEFT

    def abort(self, e: f.Abort, frame: Frame) -> Rule[Value]:
        if (yield self.evaluate(e.operand, frame)):
            raise Trap(ABORTED)
        return ZERO

    def trace(self, e: f.Trace, frame: Frame) -> Rule[Value]:
        value = yield self.evaluate(e.operand, frame)
        self.machine.stderr.write(f"{show(value)}\n".encode())
        return value

    # These three forms are not in Figure 3, but abbreviate some that are.

    def if_(self, e: f.If, frame: Frame) -> Rule[Value]:
        test = yield self.evaluate(e.test, frame)
        return self.evaluate(e.then if test else e.otherwise, frame)

    def natural(self, e: f.Natural, frame: Frame) -> Value:
        return self.naturals.number(e.value)

    def use(self, e: f.Use, frame: Frame) -> Evaluation:
        self.machine.step()
        return self.evaluate(self.body_of(e.name), frame)

    def body_of(self, name: str) -> f.Expr:
        return self.bodies[name]

    def run(self, value: Value, environment: Value) -> Evaluation:
        """Evaluate a value as the expression that it is."""
        self.machine.step()
        if isinstance(value, Code):
            return self.evaluate(value.body, {value.parameter: environment})
        return self.run_halves(*halves(value), environment) if value else ZERO

    def run_halves(self, left: Value, right: Value, environment: Value) -> Rule[Value]:
        return (yield self.run(left, environment)), (yield self.run(right, environment))

    def deferred(self, e: f.Expr) -> Value:
        if e not in self.values:
            self.values[e] = self.as_value(e)
        return self.values[e]

    def as_value(self, e: f.Expr) -> Value:
        """An unevaluated expression as a value: zero and pairs are data, and the rest is code."""
        match e:
            case f.Zero():
                return ZERO
            case f.Natural():
                return self.naturals.number(e.value)
            case f.Pair():
                return (self.as_value(e.left), self.as_value(e.right))
            case f.Use():
                return self.deferred(self.body_of(e.name))
        return Code(e)
