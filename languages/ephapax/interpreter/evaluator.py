"""What each expression means, in the style of `nanopass.evaluation`.

Regions do nothing here: a checked program cannot tell when a string is freed.
"""

from collections.abc import Generator, Sequence

from languages.ephapax import forms as f
from languages.ephapax.builtins import Builtin
from languages.ephapax.interpreter.operations import binary, call_builtin, negate, number
from languages.ephapax.interpreter.values import Closure, Frame, PairValue, SumValue, Value
from nanopass import Machine
from nanopass.evaluation import Rule, expect, finish

MAX_WAITING = 400_000


Evaluation = Value | Rule[Value]


class Evaluator:
    def __init__(self, top_level: Frame, machine: Machine) -> None:
        self.top_level = top_level
        self.machine = machine

    def run(self, call: f.Apply) -> Value:
        return finish(self.compound(call, self.top_level), MAX_WAITING)

    def evaluate(self, e: f.Expr, frame: Frame) -> Evaluation:
        if isinstance(e, (f.Local, f.Var, f.Borrow)):
            return frame.look_up(e.name)
        if isinstance(e, (f.Int, f.Float)):
            return number(e.type, e.value)
        return self.compound(e, frame)

    def compound(self, e: f.Expr, frame: Frame) -> Rule[Value]:
        match e:
            case f.Binary():
                left = yield self.evaluate(e.left, frame)
                return binary(e.operator, left, (yield self.evaluate(e.right, frame)))
            case f.If():
                test = yield self.evaluate(e.test, frame)
                return self.evaluate(e.then if test else e.otherwise, frame)
            case f.Apply():
                function = yield self.evaluate(e.function, frame)
                return (yield from self.apply(function, e.arguments or [f.Unit()], frame))
            case f.Call():
                function = self.top_level.look_up(e.function)
                return (yield from self.apply(function, e.arguments, frame))
            case f.FunctionName():
                return self.top_level.look_up(e.name)
            case f.Block():
                for statement in e.statements:
                    yield from self.execute(statement, frame)
                return self.evaluate(e.result, frame)
            case f.Let():
                yield from self.execute(e.statement, frame)
                return self.evaluate(e.body, frame)
            case f.Logical():
                left = yield self.evaluate(e.left, frame)
                is_decided = left != (e.connective is f.Connective.AND)
                return left if is_decided else self.evaluate(e.right, frame)
            case f.Case():
                subject = expect((yield self.evaluate(e.subject, frame)), SumValue)
                arm = e.left if subject.side is f.Side.LEFT else e.right
                frame.variables[arm.variable.name] = subject.value
                return self.evaluate(arm.body, frame)
            case f.Lambda():
                return Closure([e.param.name], e.body, frame)
            case f.Region():
                return (yield self.evaluate(e.body, frame))  # not in tail position
        operands = []
        for child in e.children():
            if isinstance(child, f.Expr):
                operands.append((yield self.evaluate(child, frame)))
        return self.combine(e, operands)

    def combine(self, e: f.Expr, operands: list[Value]) -> Value:
        """The forms that evaluate all their operands, from left to right, and then act."""
        match e:
            case f.BuiltinCall():
                return call_builtin(e.builtin, operands, self.machine)
            case f.Bool():
                return e.value
            case f.NewString():
                return e.text.encode()
            case f.Pair() | f.Copy():
                return PairValue(operands[0], operands[-1])
            case f.Project():
                pair = expect(operands[0], PairValue)
                return pair.first if e.component is f.Component.FIRST else pair.second
            case f.Inject():
                return SumValue(e.side, operands[0])
            case f.Negate():
                return negate(operands[0])
            case f.Not():
                return not operands[0]
            case f.Ascribe():
                return operands[0]
            case f.WriteText():
                self.machine.stdout.write(e.text.encode())
        return None  # as `()` and `drop` give

    def execute(self, s: f.Stmt, frame: Frame) -> Generator[Evaluation, Value, None]:
        match s:
            case f.Bind():
                frame.variables[s.variable.name] = yield self.evaluate(s.value, frame)
            case f.Unpack():
                pair = expect((yield self.evaluate(s.value, frame)), PairValue)
                frame.variables[s.first.name] = pair.first
                frame.variables[s.second.name] = pair.second
            case f.Do():
                yield self.evaluate(s.value, frame)

    def apply(self, function: Value, arguments: Sequence[f.Expr], frame: Frame) -> Rule[Value]:
        outcome: Evaluation = function
        for argument in arguments:
            function = yield outcome
            outcome = self.give(function, (yield self.evaluate(argument, frame)))
        return outcome

    def give(self, function: Value, argument: Value) -> Evaluation:
        if isinstance(function, Builtin):
            return call_builtin(function, [argument], self.machine)
        closure = expect(function, Closure)
        arguments = (*closure.arguments, argument)
        if len(arguments) < len(closure.params):
            return Closure(closure.params, closure.body, closure.frame, arguments)
        self.machine.step()
        # A function written with no parameters ignores the unit that it is given.
        variables = dict(zip(closure.params, arguments, strict=False))
        return self.evaluate(closure.body, Frame(variables, closure.frame))
