"""The instructions that compute values and find places. `control.py` adds the other forms."""

from collections.abc import Sequence

from languages.bitc import expressions as x
from languages.bitc import late_forms as late
from languages.bitc.declarations import Field
from languages.bitc.interpreter import stack_machine as m
from languages.bitc.interpreter.operations import Function
from languages.bitc.interpreter.stack_machine import Instruction
from languages.bitc.interpreter.values import Array, Place, Value, content, load, store
from languages.bitc.interpreter.world import World, narrowing
from languages.bitc.literals import float_value
from languages.bitc.primitives import UNINITIALISED
from languages.bitc.types import Type
from nanopass import Trap

UNSET = object()  # what a variable of a `letrec` holds until its initialiser ends


class DataAssembler:
    def __init__(self, world: World, types: dict[x.Expr, Type], unset: set[str]) -> None:
        self.world = world
        self.types = types
        self.unset = unset  # the variables that may be read too early
        self.by_reference: set[str] = set()
        self.code: list[Instruction] = []

    def value(self, e: x.Expr, is_tail: bool = False) -> None:
        """Push a copy of the value of `e`; or, in tail position, return it."""
        raise NotImplementedError

    def lead_up(self, e: x.Expr) -> x.Expr:
        """Emit what `let`s and blocks do before their last form, and give that form."""
        raise NotImplementedError

    def emit(self, action: int, name: str = "", number: int = 0) -> Instruction:
        self.code.append(Instruction(action, name, number))
        return self.code[-1]

    def push(self, value: Value) -> None:
        self.emit(m.PUSH).value = value

    def apply(self, function: Function, count: int = 1) -> None:
        """Replace the top `count` values by the function's result."""
        self.emit({1: m.UNARY, 2: m.BINARY}.get(count, m.COMPUTE), "", count).function = function

    def compute(self, function: Function, operands: Sequence[x.Expr]) -> None:
        for operand in operands:
            self.value(operand)
        self.apply(function, len(operands))

    def borrow(self, e: x.Expr) -> None:
        """Push the value of `e`, but do not copy it out of its place."""
        world = self.world
        match e := self.lead_up(e):
            case x.Literal():
                self.push(self.constant(e))
            case x.Var() if e.name not in self.by_reference and e.name not in self.unset:
                self.emit(m.LOAD, e.name)
            case x.Select() | late.Length() if self.field(e) is None:
                self.borrow(e.subject)
                self.measure_or_test(e)
            case x.Select(subject, name) | late.FieldOf(subject, _, name):
                self.body_of(subject)
                self.apply(lambda body: body.fields[name][0])
            case x.Var() | late.Global() | x.Deref() | x.Index() | late.Element():
                self.place(e)
                self.apply(load)
            case x.Assign():
                self.assign(e)
            case late.Lend():
                self.place(e.place)
            case late.Slice():
                self.borrow(e.place)
            case late.Measure():
                self.push(world.representation.size_of(e.type))
            case late.Construct():
                constructor = world.directory.constructor_of(e.type, e.constructor)
                assert constructor
                self.compute(world.maker(e.type, constructor), e.values)
            case late.MakeObject():
                table = [world.globals[name] for name in e.methods]
                self.compute(lambda subject: (subject, table), [e.subject])
            case x.ArrayOf():
                self.compute(lambda *values: Array(values), e.values)
            case x.VectorOf():
                self.compute(lambda *values: list(values), e.values)
            case x.Dup():
                self.compute(lambda value: [value], [e.value])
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

    def measure_or_test(self, e: x.Select | late.Length) -> None:
        type_ = self.types[e.subject]
        data = self.world.directory.data_of(type_)
        if data and isinstance(e, x.Select) and (tested := data.tested_by(e.name)):
            self.open(type_)
            self.apply(lambda body: body.constructor == tested.name)
        else:
            self.apply(len)

    def field(self, e: x.Expr) -> Field | None:
        """The field that `e` selects, if it does."""
        if not isinstance(e, x.Select | late.FieldOf):
            return None
        data = self.world.directory.data_of(self.types[e.subject])
        if data and isinstance(e, late.FieldOf):
            return data.constructor[e.constructor].field[e.name]
        return data.common_field(e.name) if data else None

    def open(self, type_: Type) -> None:
        """Go from the struct or union on the stack to its body."""
        if not self.world.is_aggregate(type_):
            self.apply(content)

    def body_of(self, e: x.Expr) -> None:
        self.borrow(e)
        self.open(self.types[e])

    def place(self, e: x.Expr) -> None:
        match e := self.lead_up(e):
            case x.Var():
                self.emit(m.LOAD if e.name in self.by_reference else m.PLACE, e.name)
                if e.name in self.unset:
                    self.apply(_initialised)
            case late.Global():
                self.push((self.world.globals[e.name], 0))
            case x.Deref():
                self.compute(lambda cell: (cell, 0), [e.pointer])
            case x.Select(subject, name) | late.FieldOf(subject, _, name) if self.field(e):
                self.body_of(subject)
                self.apply(lambda body: (body.fields[name], 0))
            case x.Index() | late.Element():
                self.borrow(e.subject)
                self.value(e.index)
                self.apply(self.world.element, 2)
            case _:
                self.compute(lambda temporary: ([temporary], 0), [e])

    def assign(self, e: x.Assign) -> None:
        self.place(e.place)
        self.value(e.value)
        if (field := self.field(e.place)) and (narrow := narrowing(field)):
            self.apply(narrow)
        self.apply(store, 2)


def _initialised(place: Place) -> Place:
    if load(place) is UNSET:
        raise Trap(UNINITIALISED)
    return place
