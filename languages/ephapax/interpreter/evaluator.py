"""What each expression means.

An evaluation is a generator. It yields a `Task` when it needs the value of a part, and returns a
`Task` for a part in tail position. `evaluate` keeps the waiting ones in a list, so the program's
calls use no Python stack, and its tail calls no room at all.

Regions do nothing here: a checked program cannot tell when a string is freed.
"""

from collections.abc import Generator, Sequence
from typing import NamedTuple

from languages.ephapax import forms as f
from languages.ephapax.builtins import Builtin
from languages.ephapax.interpreter.operations import binary, call_builtin, negate, number
from languages.ephapax.interpreter.values import Closure, Frame, PairValue, SumValue, Value, expect
from nanopass import Machine, Trap

MAX_WAITING = 400_000


class Task(NamedTuple):
    expression: f.Expr
    frame: Frame


Evaluation = Generator[Task, Value, Value | Task]


class Evaluator:
    def __init__(self, top_level: Frame, machine: Machine) -> None:
        self.top_level = top_level
        self.machine = machine

    def evaluate(self, task: Task) -> Value:
        waiting: list[Evaluation] = []
        outcome: Value | Task = task
        while True:
            if isinstance(outcome, Task):
                e, frame = outcome
                if isinstance(e, (f.Local, f.Var, f.Borrow)):
                    outcome = frame.look_up(e.name)
                elif isinstance(e, (f.Int, f.Float)):
                    outcome = number(e.type, e.value)
                elif len(waiting) == MAX_WAITING:
                    raise Trap("stack overflow")
                else:
                    waiting.append(self.start(e, frame))
                    outcome = None
            if not waiting:
                return outcome
            try:
                outcome = waiting[-1].send(outcome)
            except StopIteration as finished:
                waiting.pop()
                outcome = finished.value

    def start(self, e: f.Expr, frame: Frame) -> Evaluation:
        match e:
            case f.Binary():
                return binary(e.operator, (yield Task(e.left, frame)), (yield Task(e.right, frame)))
            case f.If():
                test = yield Task(e.test, frame)
                return Task(e.then if test else e.otherwise, frame)
            case f.Apply():
                function = yield Task(e.function, frame)
                return (yield from self.apply(function, e.arguments or [f.Unit()], frame))
            case f.Call():
                function = self.top_level.look_up(e.function)
                return (yield from self.apply(function, e.arguments, frame))
            case f.FunctionName():
                return self.top_level.look_up(e.name)
            case f.Block():
                for statement in e.statements:
                    yield from self.execute(statement, frame)
                return Task(e.result, frame)
            case f.Let():
                yield from self.execute(e.statement, frame)
                return Task(e.body, frame)
            case f.Logical():
                left = yield Task(e.left, frame)
                return Task(e.right, frame) if left == (e.connective is f.Connective.AND) else left
            case f.Case():
                subject = expect((yield Task(e.subject, frame)), SumValue)
                arm = e.left if subject.side is f.Side.LEFT else e.right
                frame.variables[arm.variable.name] = subject.value
                return Task(arm.body, frame)
            case f.Lambda():
                return Closure([e.param.name], e.body, frame)
            case f.Region():
                return (yield Task(e.body, frame))  # not in tail position
        operands = []
        for child in e.children():
            if isinstance(child, f.Expr):
                operands.append((yield Task(child, frame)))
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

    def execute(self, s: f.Stmt, frame: Frame) -> Generator[Task, Value, None]:
        match s:
            case f.Bind():
                frame.variables[s.variable.name] = yield Task(s.value, frame)
            case f.Unpack():
                pair = expect((yield Task(s.value, frame)), PairValue)
                frame.variables[s.first.name] = pair.first
                frame.variables[s.second.name] = pair.second
            case f.Do():
                yield Task(s.value, frame)

    def apply(self, function: Value, arguments: Sequence[f.Expr], frame: Frame) -> Evaluation:
        outcome: Value | Task = function
        for argument in arguments:
            function = (yield outcome) if isinstance(outcome, Task) else outcome
            outcome = self.give(function, (yield Task(argument, frame)))
        return outcome

    def give(self, function: Value, argument: Value) -> Value | Task:
        if isinstance(function, Builtin):
            return call_builtin(function, [argument], self.machine)
        closure = expect(function, Closure)
        arguments = (*closure.arguments, argument)
        if len(arguments) < len(closure.params):
            return Closure(closure.params, closure.body, closure.frame, arguments)
        self.machine.step()
        # A function written with no parameters ignores the unit that it is given.
        variables = dict(zip(closure.params, arguments, strict=False))
        return Task(closure.body, Frame(variables, closure.frame))
