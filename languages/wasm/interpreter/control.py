"""Thread a function's instructions together, backwards, so that each knows what follows it."""

from collections.abc import Iterable, Sequence

from languages.wasm import forms as w
from languages.wasm.interpreter.values import Action, Frame, Request, Values
from nanopass import Stuck


class Control:
    def __init__(self, values: Values, function: w.Function) -> None:
        self.values = values
        self.targets: dict[str, Action] = {}
        self.start = self.sequence(function.body, _unreachable)

    def sequence(self, body: Sequence[w.Instruction], after: Action) -> Action:
        for instruction in reversed(body):
            after = self.instruction(instruction, after)
            after = self.sequence(w.operands_of(instruction), after)
        return after

    def instruction(self, i: w.Instruction, after: Action) -> Action:
        match i:
            case w.Block():
                self.targets[i.label] = after
                return self.sequence(i.body, after)
            case w.Loop():
                return self.loop(i, after)
            case w.If():
                return self.branch(self.sequence(i.then, after), self.sequence(i.otherwise, after))
            case w.Br():
                return self.targets[i.label]
            case w.BrIf():
                return self.branch(self.targets[i.label], after)
            case w.BrTable():
                return self.switch(enumerate(i.labels), i.default)
            case w.BrSwitch():
                return self.switch(zip(i.keys, i.labels, strict=True), i.default)
            case w.Call() | w.CallIndirect() | w.CallHost() | w.CallWasi():
                return Request(i, after)
            case w.Return() | w.ReturnCall() | w.ReturnCallIndirect():
                return Request(i, None)
            case w.Unreachable():
                return _unreachable
        return self.values.translate(i, after)

    def loop(self, i: w.Loop, after: Action) -> Action:
        count_step = self.values.instance.machine.step

        def top(_: Frame) -> Action:
            count_step()
            return body

        self.targets[i.label] = top
        body = self.sequence(i.body, after)
        return top

    def branch(self, then: Action, otherwise: Action) -> Action:
        pop = self.values.stack.pop
        return lambda _: then if pop() else otherwise

    def switch(self, cases: Iterable[tuple[int, str]], default: str) -> Action:
        pop, otherwise = self.values.stack.pop, self.targets[default]
        table = {key: self.targets[label] for key, label in cases}
        return lambda _: table.get(pop(), otherwise)


def _unreachable(_: Frame) -> Action:
    raise Stuck("control reached `unreachable`")
