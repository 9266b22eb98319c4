"""Turn one function into instructions: the meaning of each form, in terms of the stack machine."""

from collections.abc import Sequence
from typing import NamedTuple

from languages.bitc import expressions as x
from languages.bitc import late_forms as late
from languages.bitc.declarations import Field
from languages.bitc.interpreter import stack_machine as m
from languages.bitc.interpreter.operations import Function, blank_vector
from languages.bitc.interpreter.values import Array, Thrown, Value, copied, store
from languages.bitc.interpreter.world import World, narrowing
from languages.bitc.literals import float_value
from languages.bitc.primitives import UNINITIALISED
from languages.bitc.types import Type
from nanopass import Trap, free_names

_PLACES = (x.Var, late.Global, x.Deref, x.Select, late.FieldOf, x.Index, late.Element)
_UNSET = object()  # what a variable of a `letrec` holds until its initialiser ends


class Label(NamedTuple):
    mark: str
    is_tail: bool
    escapes: list[int]  # the jumps that wait for its end
    start: int
    variables: Sequence[str]


class Assembler:
    def __init__(self, world: World, types: dict[x.Expr, Type], unset: set[str]) -> None:
        self.world = world
        self.types = types
        self.unset = unset  # the variables that may be read too early
        self.code: list[m.Instruction] = []
        self.labels: dict[str, Label] = {}
        self.by_reference: set[str] = set()
        self.open_tries = 0

    def code_of(self, params: Sequence[x.Param], body: x.Expr, free: Sequence[str] = ()) -> m.Code:
        def make() -> list[m.Instruction]:
            inner = Assembler(self.world, self.types, self.unset)
            inner.by_reference = {param.name for param in params if param.type.name == "ByRef"}
            inner.value(body, is_tail=True)
            return inner.code

        return m.Code([param.name for param in params], free, make)

    def emit(self, action: int, operand: Value = None) -> int:
        self.code.append((action, operand))
        return len(self.code) - 1

    def land(self, jump: int) -> None:
        """Make a jump that is already emitted come here."""
        self.code[jump] = self.code[jump][0], len(self.code)

    def compute(self, function: Function, operands: Sequence[x.Expr]) -> None:
        for operand in operands:
            self.value(operand)
        if len(operands) in (1, 2):
            self.emit(m.UNARY if len(operands) == 1 else m.BINARY, function)
        else:
            self.emit(m.COMPUTE, (function, len(operands)))

    # Control

    def value(self, e: x.Expr, is_tail: bool = False) -> None:
        """Push a copy of the value of `e`; or, in tail position, return it."""
        match e := self.lead_up(e):
            case x.If():
                self.value(e.test)
                test = self.emit(m.UNLESS)
                self.value(e.then, is_tail)
                done = self.emit(m.JUMP)
                self.land(test)
                self.value(e.otherwise, is_tail)
                self.land(done)
            case x.Switch():
                self.switch(e, is_tail)
            case x.Labelled() | late.Repeat():
                self.labelled(e, is_tail)
            case x.Escape() | late.Again():
                self.jump(e)
            case late.Try():
                self.try_(e, is_tail)
            case x.Apply(late.Builtin(primitive, at), operands) | late.Operation(
                primitive, at, operands
            ):
                self.compute(self.world.operations.function(primitive, at), operands)
                self.finish(is_tail)
            case x.Apply() | late.Call() | late.Invoke():
                self.call(e, is_tail)
            case _:
                self.borrow(e)
                if isinstance(e, _PLACES) and self.world.is_aggregate(self.types[e]):
                    self.emit(m.UNARY, copied)
                self.finish(is_tail)

    def finish(self, is_tail: bool) -> None:
        if is_tail:
            self.emit(m.RETURN)

    def lead_up(self, e: x.Expr) -> x.Expr:
        """Emit what `let`s and blocks do before their last form, and give that form."""
        while isinstance(e, x.Let | x.LetRec | x.Begin):
            if isinstance(e, x.Begin):
                for effect in e.effects:
                    self.value(effect)
                    self.emit(m.DROP)
            elif isinstance(e, x.Let):
                self.bind(e.bindings)
            else:
                self.bind_together(e.bindings)
            e = e.result if isinstance(e, x.Begin) else e.body
        return e

    def bind(self, bindings: Sequence[x.Binding]) -> None:
        for binding in bindings:
            self.value(binding.value)
            self.emit(m.BIND, binding.name)

    def bind_together(self, bindings: Sequence[x.Binding]) -> None:
        if not all(isinstance(binding.value, x.Lambda) for binding in bindings):
            self.unset.update(binding.name for binding in bindings)
        for binding in bindings:
            self.emit(m.PUSH, _UNSET)
            self.emit(m.BIND, binding.name)
        for binding in bindings:
            self.emit(m.PLACE, binding.name)
            self.value(binding.value)
            self.emit(m.BINARY, store)
            self.emit(m.DROP)

    def call(self, e: x.Apply | late.Call | late.Invoke, is_tail: bool) -> None:
        if isinstance(e, x.Apply):
            self.value(e.function)
        elif isinstance(e, late.Call):
            self.emit(m.PUSH, self.world.globals[e.function])
            self.emit(m.UNARY, _content)
        else:
            index = list(self.world.directory.data[self.types[e.subject].name].method).index(
                e.method
            )
            self.value(e.subject)
            self.emit(m.BIND, "%object")
            for part in (lambda made: made[1][index][0], _content):
                self.emit(m.LOAD, "%object")
                self.emit(m.UNARY, part)
        for argument in e.arguments:
            self.value(argument)
        self.emit(m.TAIL_CALL if is_tail else m.CALL, len(e.arguments) + isinstance(e, late.Invoke))

    def switch(self, e: x.Switch, is_tail: bool) -> None:
        self.value(e.subject)
        self.emit(m.BIND, e.variable.name)
        self.emit(m.LOAD, e.variable.name)
        if any(isinstance(leg.labels[0], x.Tag) for leg in e.legs):
            self.open(e.variable.type)
            self.emit(m.UNARY, lambda body: body.constructor)
        addresses: dict[Value, int] = {}
        switch, ends = self.emit(m.SWITCH), []
        for leg in e.legs:
            for label in leg.labels:
                key = label.name if isinstance(label, x.Tag) else self.constant(label)
                addresses.setdefault(key, len(self.code))
            default = len(self.code)
            self.value(leg.body, is_tail)
            ends.append(self.emit(m.JUMP))
        if e.otherwise:
            default = len(self.code)
            self.value(e.otherwise, is_tail)
        self.code[switch] = m.SWITCH, (addresses, default)
        for end in ends:
            self.land(end)

    def labelled(self, e: x.Labelled | late.Repeat, is_tail: bool) -> None:
        bindings = e.bindings if isinstance(e, late.Repeat) else ()
        self.bind(bindings)
        mark, outer = f"%mark{len(self.code)}", self.labels.get(e.label)
        self.emit(m.MARK, mark)
        label = Label(mark, is_tail, [], len(self.code), [binding.name for binding in bindings])
        self.labels[e.label] = label
        self.value(e.body, is_tail)
        self.labels[e.label] = outer or label
        for escape in label.escapes:
            self.land(escape)
        self.finish(is_tail)

    def jump(self, e: x.Escape | late.Again) -> None:
        label = self.labels[e.label]
        if isinstance(e, x.Escape):
            self.value(e.value, is_tail=label.is_tail and not self.open_tries)
            self.emit(m.UNWIND, (label.mark, 1))
            label.escapes.append(self.emit(m.JUMP))
            return
        for value in e.values:
            self.value(value)
        for name in reversed(label.variables):
            self.emit(m.BIND, name)
        self.emit(m.UNWIND, (label.mark, 0))
        self.emit(m.AGAIN, label.start)

    def try_(self, e: late.Try, is_tail: bool) -> None:
        start = self.emit(m.TRY)
        self.open_tries += 1
        self.value(e.body)
        self.open_tries -= 1
        self.emit(m.END_TRY)
        done = self.emit(m.JUMP)
        self.land(start)
        self.emit(m.BIND, e.caught.name)
        self.value(e.handler, is_tail)
        self.land(done)
        self.finish(is_tail)

    # Values

    def borrow(self, e: x.Expr) -> None:
        """Push the value of `e`, but do not copy it out of its place."""
        world = self.world
        match e := self.lead_up(e):
            case x.Literal():
                self.emit(m.PUSH, self.constant(e))
            case x.Var() if e.name not in self.by_reference and e.name not in self.unset:
                self.emit(m.LOAD, e.name)
            case x.Select() | late.Length() if self.field(e) is None:
                self.borrow(e.subject)
                self.measure_or_test(e)
            case x.Select(subject, name) | late.FieldOf(subject, _, name):
                self.borrow(subject)
                self.open(self.types[subject])
                self.emit(m.UNARY, lambda body: body[name])
            case x.Var() | late.Global() | x.Deref() | x.Index() | late.Element():
                self.place(e)
                self.emit(m.UNARY, lambda place: place[0][place[1]])
            case x.Assign():
                self.assign(e)
            case late.Lend():
                self.place(e.place)
            case late.Slice():
                self.borrow(e.place)
            case x.Lambda():
                self.emit(m.CLOSE, self.code_of(e.params, e.body, list(free_names(e))))
            case late.Builtin():
                self.emit(m.PUSH, self.primitive(e))
            case late.Measure():
                self.emit(m.PUSH, world.representation.size_of(e.type))
            case late.Construct():
                constructor = world.directory.constructor_of(e.type, e.constructor)
                assert constructor
                self.compute(world.maker(e.type, constructor), e.values)
            case late.MakeObject():
                table = [world.globals[name] for name in e.methods]
                self.compute(lambda subject: (subject, table), [e.subject])
            case x.ArrayOf():
                self.compute(lambda *values: Array(values), e.values)
            case x.VectorOf(values) | x.Dup(x.Expr() as values):
                self.compute(
                    lambda *each: list(each), [values] if isinstance(values, x.Expr) else values
                )
            case x.MakeVector():
                self.emit(m.PUSH, MAKE_VECTOR)
                self.value(e.length)
                self.value(e.function)
                self.emit(m.CALL, 2)
            case x.Throw():
                self.compute(_throw, [e.value])
            case _:
                self.value(e)

    def constant(self, e: x.Literal) -> Value:
        match e:
            case x.Integer(value) | x.Boolean(value) | x.Char(value):
                return value
            case x.Float():
                return float_value(e.digits, e.type.name)
            case x.String():
                return self.world.string(e.text)
        return None

    def primitive(self, e: late.Builtin) -> m.Closure:
        params = [str(number) for number in range(len(self.types[e].arguments) - 1)]
        function = self.world.operations.function(e.primitive, e.at)
        code = [*((m.LOAD, name) for name in params), (m.COMPUTE, (function, len(params)))]
        return m.Closure(m.Code(params, (), lambda: [*code, (m.RETURN, None)]), {})

    def measure_or_test(self, e: x.Select | late.Length) -> None:
        type_ = self.types[e.subject]
        data = self.world.directory.data_of(type_)
        if data and isinstance(e, x.Select) and (tested := data.tested_by(e.name)):
            self.open(type_)
            self.emit(m.UNARY, lambda body: body.constructor == tested.name)
        else:
            self.emit(m.UNARY, len)

    # Places

    def field(self, e: x.Expr) -> Field | None:
        if not isinstance(e, x.Select | late.FieldOf):
            return None
        data = self.world.directory.data_of(self.types[e.subject])
        if data and isinstance(e, late.FieldOf):
            return data.constructor[e.constructor].field[e.name]
        return data and data.common_field(e.name)

    def open(self, type_: Type) -> None:
        """Go from the struct or union on the stack to its body."""
        if not self.world.is_aggregate(type_):
            self.emit(m.UNARY, _content)

    def place(self, e: x.Expr) -> None:
        match e := self.lead_up(e):
            case x.Var():
                self.emit(m.LOAD if e.name in self.by_reference else m.PLACE, e.name)
                if e.name in self.unset:
                    self.emit(m.UNARY, _initialised)
            case late.Global():
                self.emit(m.PUSH, (self.world.globals[e.name], 0))
            case x.Deref():
                self.compute(lambda cell: (cell, 0), [e.pointer])
            case x.Select(subject, name) | late.FieldOf(subject, _, name) if self.field(e):
                self.borrow(subject)
                self.open(self.types[subject])
                self.emit(m.UNARY, lambda body: (body, name))
            case x.Index() | late.Element():
                checked = self.world.checked
                self.borrow(e.subject)
                self.value(e.index)
                self.emit(m.BINARY, lambda sequence, index: (sequence, checked(sequence, index)))
            case _:
                self.compute(lambda temporary: ([temporary], 0), [e])

    def assign(self, e: x.Assign) -> None:
        self.place(e.place)
        self.value(e.value)
        if (field := self.field(e.place)) and (narrow := narrowing(field)):
            self.emit(m.UNARY, narrow)
        self.emit(m.BINARY, store)


def _content(cell: Value) -> Value:
    return cell[0]


def _throw(exception: Value) -> None:
    raise Thrown(exception)


def _initialised(place: Value) -> Value:
    if place[0][0] is _UNSET:
        raise Trap(UNINITIALISED)
    return place


_FILL: list[m.Instruction] = [
    (m.LOAD, "count"), (m.UNARY, blank_vector), (m.BIND, "vector"), (m.PUSH, 0), (m.BIND, "i"),
    (m.LOAD, "i"), (m.LOAD, "count"), (m.BINARY, int.__lt__), (m.UNLESS, 22),
    (m.LOAD, "vector"), (m.LOAD, "i"), (m.BINARY, lambda vector, i: (vector, i)),
    (m.LOAD, "maker"), (m.LOAD, "i"), (m.CALL, 1), (m.BINARY, store), (m.DROP, None),
    (m.LOAD, "i"), (m.PUSH, 1), (m.BINARY, int.__add__), (m.BIND, "i"), (m.AGAIN, 5),
    (m.LOAD, "vector"), (m.RETURN, None),
]  # fmt: skip
MAKE_VECTOR = m.Closure(m.Code(["count", "maker"], (), lambda: _FILL), {})
