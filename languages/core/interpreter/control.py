"""Run statements and calls.

Each running function is a Python generator, which yields a `Request` to make a call and is sent the
result. So the program's call stack is a list (see `run.py`), and Python's own never grows with it.
"""

from collections.abc import Generator, Sequence
from dataclasses import dataclass
from typing import NamedTuple, TypeVar

from languages.core import forms as f
from languages.core.flow import chosen_case
from languages.core.interpreter.operations import (
    PLACES,
    Frame,
    Operations,
    element_of,
    elements_at,
    field_of,
    operands_of,
    target_of,
)
from languages.core.interpreter.values import (
    FOREVER,
    Aggregate,
    Lifetime,
    Place,
    Procedure,
    RegionHandle,
    Value,
    blank,
    copy,
    expect,
    load,
    number,
    store,
)
from languages.core.late_forms import (
    CloseRegion,
    Closure,
    LocalRegions,
    OpenRegion,
    ResetRegion,
    TailCall,
)
from languages.core.type_of import unplaced
from nanopass import Stuck, Trap

T = TypeVar("T")

# An expression with none of these inside needs no generator.
_SUSPENDING = sum(form.form.bit for form in (f.Call, f.Apply, f.Seq, f.Compute))


class Request(NamedTuple):
    callee: Procedure
    arguments: list[Value]


Running = Generator[Request, Value, T]


class Jump(NamedTuple):
    """How a body was left early: by a jump to a label, or out of the function if there is none."""

    label: str | None = None
    value: Value = None
    repeats: bool = False
    tail_call: Request | None = None


@dataclass
class Escape(Exception):
    """Carries a jump out of an expression, to the statement around it."""

    jump: Jump


@dataclass
class Thrown(Exception):
    value: Value


class Control(Operations):
    def invoke(self, request: Request) -> Running[Jump]:
        callee, arguments = request
        callee.lifetime.check()
        code = callee.code
        frame = Frame(dict(callee.environment), Lifetime("on the stack"))
        regions = code.regions if isinstance(code, f.Function) else ()
        names = [param.name for param in code.params] + [region.name for region in regions]
        for name, argument in zip(names, arguments, strict=True):
            frame.variables[name] = [argument]
        try:
            return expect_jump((yield from self.body(code.body, frame)))
        except Stuck as stuck:
            if isinstance(code, f.Function) and code.name.startswith("%"):
                stuck.span = None  # support code has no place in the source, but its call has
            raise
        finally:
            frame.stack.has_ended = True
            _close_from(frame, 0)

    def body(self, statements: Sequence[f.Stmt], frame: Frame) -> Running[Jump | None]:
        for s in statements:
            try:
                if type(s) is f.Let and not s.value.form_bits & _SUSPENDING:
                    frame.variables[s.name] = [self.evaluate(s.value, frame)]  # the common case
                elif jump := (yield from self.statement(s, frame)):
                    return jump
            except Escape as escape:
                return escape.jump
            except Stuck as stuck:
                stuck.span = stuck.span or s.span
                raise
        return None

    def statement(self, s: f.Stmt, frame: Frame) -> Running[Jump | None]:
        match s:
            case f.If():
                test = number((yield from self.value(s.test, frame)))
                return (yield from self.body(s.then if test else s.otherwise, frame))
            case f.Assign():
                place = yield from self.place(s.place, frame)
                store(place, (yield from self.value(s.value, frame)))
            case f.Let():
                frame.variables[s.name] = [(yield from self.value(s.value, frame))]
            case f.Return():
                return (yield from self.returned(s.value, frame))
            case f.Yield() if s.label in frame.returning:
                return (yield from self.returned(s.value, frame))
            case f.Yield():
                return Jump(s.label, (yield from self.value(s.value, frame)))
            case f.Declare():
                frame.variables[s.name] = [blank(unplaced(s.type), self.program)]
            case f.Do():
                yield from self.value(s.value, frame)
            case f.Switch():
                subject = load((yield from self.place(s.subject, frame)))
                return (yield from self.body(_chosen(s, subject).body, frame))
            case f.Break() | f.Continue():
                return Jump(s.label, repeats=isinstance(s, f.Continue))
            case f.Block():
                jump = yield from self.body(s.body, frame)
                return None if jump and jump.label == s.label else jump
            case f.Loop():
                return (yield from self.loop(s, frame))
            case TailCall():
                return Jump(tail_call=(yield from self.request(s.call, frame)))
            case f.Throw():
                raise Thrown((yield from self.value(s.value, frame)))
            case f.Try():
                return (yield from self.attempt(s, frame))
            case f.Region():
                region = _open(s.name, frame)
                jump = yield from self.guarded(s.body, frame)
                _close(region, frame)
                return jump
            case _:
                self.declaration(s, frame)
        return None

    def declaration(self, s: f.Stmt, frame: Frame) -> None:
        match s:
            case f.Abort():
                raise Trap(s.reason)
            case f.LetRec():
                closures = [b.value for b in s.bindings if isinstance(b.value, f.Lambda | Closure)]
                procedures = [self.procedure(closure, frame) for closure in closures]
                for binding, procedure in zip(s.bindings, procedures, strict=True):
                    frame.variables[binding.name] = [procedure]
                for closure, procedure in zip(closures, procedures, strict=True):
                    self.capture(procedure, closure, frame)
            case OpenRegion():
                _open(s.name, frame)
            case LocalRegions():
                for region in s.regions:
                    frame.variables[region.name] = [RegionHandle(FOREVER)]
            case CloseRegion():
                _close(expect(frame.variables[s.name][0], RegionHandle), frame)
            case ResetRegion():
                handle = expect(frame.variables[s.name][0], RegionHandle)
                handle.lifetime.check()
                if handle.lifetime is FOREVER:
                    raise Stuck("it reset the global region")
                handle.lifetime.has_ended = True
                handle.lifetime = Lifetime(handle.lifetime.region)

    def loop(self, s: f.Loop, frame: Frame) -> Running[Jump | None]:
        while True:
            self.machine.step()
            jump = yield from self.body(s.body, frame)
            if jump and not (jump.label == s.label and jump.repeats):
                return None if jump.label == s.label else jump

    def guarded(self, body: Sequence[f.Stmt], frame: Frame) -> Running[Jump | None]:
        frame.guards += 1
        try:
            return (yield from self.body(body, frame))
        finally:
            frame.guards -= 1

    def attempt(self, s: f.Try, frame: Frame) -> Running[Jump | None]:
        already_open = len(frame.opened)
        try:
            return (yield from self.guarded(s.body, frame))
        except Thrown as thrown:
            frame.variables[s.caught.name] = [thrown.value]
        _close_from(frame, already_open)
        return (yield from self.body(s.handler, frame))

    def returned(self, e: f.Expr, frame: Frame) -> Running[Jump]:
        """Leave the function with the value of `e`; by a tail call, if it ends in a call."""
        while not frame.guards:
            if isinstance(e, f.Call | f.Apply):
                return Jump(tail_call=(yield from self.request(e, frame)))
            if isinstance(e, f.Compute):
                frame.returning.add(e.label)
                return expect_jump((yield from self.body(e.body, frame)))
            if not isinstance(e, f.Seq | f.Cond):
                break
            e = yield from self.enter(e, frame)
        return Jump(value=(yield from self.value(e, frame)))

    def enter(self, e: f.Seq | f.Cond, frame: Frame) -> Running[f.Expr]:
        """Do all that comes before the expression that gives the value of `e`, and return that."""
        if isinstance(e, f.Cond):
            return e.then if number((yield from self.value(e.test, frame))) else e.otherwise
        if jump := (yield from self.body(e.body, frame)):
            raise Escape(jump)
        return e.result

    def value(self, e: f.Expr, frame: Frame) -> Running[Value]:
        while isinstance(e, (f.Seq, f.Cond)) and e.form_bits & _SUSPENDING:
            e = yield from self.enter(e, frame)
        if not e.form_bits & _SUSPENDING:
            return self.evaluate(e, frame)
        if isinstance(e, (f.Call, f.Apply)):
            return (yield (yield from self.request(e, frame)))
        if isinstance(e, f.Compute):
            jump = expect_jump((yield from self.body(e.body, frame)))
            if jump.label != e.label:
                raise Escape(jump)
            return jump.value
        if isinstance(e, PLACES):
            return copy(load((yield from self.place(e, frame))))
        if isinstance(e, (f.AddressOf, f.SliceOf)):
            return self.refer(e, (yield from self.place(e.place, frame)))
        return self.operate(e, (yield from self.values(operands_of(e), frame)), frame)

    def values(self, operands: Sequence[f.Expr], frame: Frame) -> Running[list[Value]]:
        results = []
        for e in operands:
            is_plain = not e.form_bits & _SUSPENDING
            results.append(
                self.evaluate(e, frame) if is_plain else (yield from self.value(e, frame))
            )
        return results

    def place(self, e: f.Expr, frame: Frame) -> Running[Place]:
        if not e.form_bits & _SUSPENDING:
            return self.locate(e, frame)
        if isinstance(e, f.Field):
            return field_of((yield from self.place(e.subject, frame)), e)
        if isinstance(e, f.Deref):
            return target_of((yield from self.value(e.pointer, frame)))
        if isinstance(e, f.Element):
            elements = elements_at((yield from self.place(e.subject, frame)))
            return element_of(elements, (yield from self.value(e.index, frame)))
        return Place([(yield from self.value(e, frame))], 0)

    def request(self, e: f.Call | f.Apply, frame: Frame) -> Running[Request]:
        if isinstance(e, f.Apply):
            closure = expect((yield from self.value(e.closure, frame)), Procedure)
            return Request(closure, (yield from self.values(e.arguments, frame)))
        arguments = yield from self.values(e.arguments, frame)
        for name in e.regions:
            is_global = name == f.GLOBAL_REGION
            arguments.append(RegionHandle(FOREVER) if is_global else frame.variables[name][0])
        return Request(Procedure(self.program.function_named[e.function], FOREVER), arguments)


def expect_jump(jump: Jump | None) -> Jump:
    if jump is None:
        raise Stuck("it ran off the end of a body that must be left by a jump")
    return jump


def _chosen(s: f.Switch, subject: Value) -> f.Case:
    variant = subject.variant if isinstance(subject, Aggregate) else None
    return chosen_case(s, variant.name if variant else expect(subject, int))


def _open(name: str, frame: Frame) -> RegionHandle:
    region = RegionHandle(Lifetime(name))
    frame.variables[name] = [region]
    frame.opened.append(region)
    return region


def _close(region: RegionHandle, frame: Frame) -> None:
    if region not in frame.opened:
        raise Stuck(f"it closed the region '{region.lifetime.region}', which it had not open")
    region.lifetime.has_ended = True
    frame.opened.remove(region)


def _close_from(frame: Frame, count: int) -> None:
    while len(frame.opened) > count:
        frame.opened.pop().lifetime.has_ended = True
