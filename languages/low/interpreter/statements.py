"""Turn each statement into a closure that does its work and returns the closure to run next.

Calls and returns are not closures but requests, which `run.py` serves from its own stack.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from languages.low import forms as f
from languages.low.accesses import STORED, store_mask
from languages.low.interpreter.expressions import Evaluate, Expressions, Frame
from languages.low.interpreter.image import Image
from nanopass import Stuck, Trap


@dataclass(slots=True)
class Calling:
    statement: f.Call | f.TailCall
    code: Evaluate | None  # the address that an indirect call goes to
    arguments: list[Evaluate]
    destination: int | None
    after: "Action | None"  # None for a tail call


@dataclass(slots=True)
class Returning:
    value: Evaluate | None


Action = Callable[[Frame], "Action"] | Calling | Returning


class Statements:
    """The translator for one function. It goes backwards, so each statement knows what follows."""

    def __init__(self, image: Image, function: f.Function) -> None:
        self.image = image
        expressions = Expressions(image, function)
        self.expression, self.variables = expressions.translate, expressions.variables
        self.after_label: dict[str, Action] = {}
        self.top_of_loop: dict[str, Action] = {}
        self.origins: dict[int, f.Stmt] = {}  # by each action's id, to locate errors
        self.start = self.body(function.body, _unreachable)

    def body(self, statements: Sequence[f.Stmt], after: Action) -> Action:
        for statement in reversed(statements):
            after = self.statement(statement, after)
            self.origins.setdefault(id(after), statement)
        return after

    def statement(self, s: f.Stmt, after: Action) -> Action:
        match s:
            case f.Set():
                return self.assignment(s, after)
            case f.Store():
                return self.store(s, after)
            case f.Copy():
                return self.copy(s, after)
            case f.If():
                test = self.expression(s.test)
                then, otherwise = self.body(s.then, after), self.body(s.otherwise, after)
                return lambda frame: then if test(frame) else otherwise
            case f.Switch():
                subject = self.expression(s.subject)
                bodies = [self.body(case.body, after) for case in s.cases]
                table = {key: bodies[n] for n, case in enumerate(s.cases) for key in case.keys}
                return lambda frame: table.get(subject(frame), bodies[-1])
            case f.Block():
                self.after_label[s.label] = after
                return self.body(s.body, after)
            case f.Loop():
                return self.loop(s, after)
            case f.Break():
                return self.after_label[s.label]
            case f.Continue():
                return self.top_of_loop[s.label]
            case f.Call():
                index = None if s.destination is None else self.variables[s.destination]
                return self.call(s, index, after)
            case f.TailCall():
                return self.call(s, None, None)
            case f.Return():
                return Returning(self.expression(s.value) if s.value else None)
            case f.Abort():
                return _abort(s.reason)
        return lambda frame: _unreachable(frame)

    def assignment(self, s: f.Set, after: Action) -> Action:
        index, value = self.variables[s.name], self.expression(s.value)

        def assign(frame: Frame) -> Action:
            frame[index] = value(frame)
            return after

        return assign

    def store(self, s: f.Store, after: Action) -> Action:
        base, value = self.expression(s.address), self.expression(s.value)
        memory, offset, size = self.image.memory, s.offset, s.access.size
        pack, mask = STORED[s.access].pack_into, store_mask(s.access)

        def store(frame: Frame) -> Action:
            address = base(frame) + offset
            memory.check(address, size)
            pack(memory.bytes, address, value(frame) & mask if mask else value(frame))
            return after

        return store

    def copy(self, s: f.Copy, after: Action) -> Action:
        operands = [self.expression(e) for e in (s.destination, s.source, s.size)]

        def copy(frame: Frame) -> Action:
            self.image.memory.copy(*[operand(frame) for operand in operands])
            return after

        return copy

    def loop(self, s: f.Loop, after: Action) -> Action:
        count_step = self.image.machine.step

        def top(_: Frame) -> Action:
            count_step()
            return body

        self.after_label[s.label], self.top_of_loop[s.label] = after, top
        body = self.body(s.body, top)
        return top

    def call(self, s: f.Call | f.TailCall, destination: int | None, after: Action | None) -> Action:
        code = self.expression(s.callee.code) if isinstance(s.callee, f.Indirect) else None
        return Calling(s, code, [self.expression(e) for e in s.arguments], destination, after)


def _abort(reason: str) -> Action:
    def abort(_: Frame) -> Action:
        raise Trap(reason)

    return abort


def _unreachable(_: Frame) -> Action:
    raise Stuck("control reached `unreachable`")
