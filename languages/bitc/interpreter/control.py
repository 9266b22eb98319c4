"""Turn one function into instructions: the forms that bind, branch, loop, call or jump."""

import operator
from collections.abc import Sequence
from typing import NamedTuple

from languages.bitc import expressions as x
from languages.bitc import late_forms as late
from languages.bitc.interpreter import stack_machine as m
from languages.bitc.interpreter.data import UNSET, DataAssembler
from languages.bitc.interpreter.operations import blank_vector
from languages.bitc.interpreter.stack_machine import Instruction
from languages.bitc.interpreter.values import Thrown, Value, content, copied, store
from languages.bitc.interpreter.world import World
from languages.bitc.types import Type
from nanopass import find

_PLACES = (x.Var, late.Global, x.Deref, x.Select, late.FieldOf, x.Index, late.Element)


class Label(NamedTuple):
    mark: str
    is_tail: bool
    escapes: list[Instruction]  # the jumps that wait for its end
    start: int
    variables: Sequence[str]


class Assembler(DataAssembler):
    def __init__(self, world: World, types: dict[x.Expr, Type], unset: set[str]) -> None:
        super().__init__(world, types, unset)
        self.labels: dict[str, Label] = {}
        self.open_tries = 0

    def code_of(
        self, params: Sequence[x.Param], body: x.Expr, mentioned: Sequence[str] = ()
    ) -> m.Code:
        def make() -> list[Instruction]:
            inner = Assembler(self.world, self.types, self.unset)
            inner.by_reference = {param.name for param in params if param.type.name == "ByRef"}
            inner.value(body, is_tail=True)
            return inner.code

        return m.Code([param.name for param in params], mentioned, make)

    def land(self, *jumps: Instruction) -> None:
        """Make jumps that are already emitted come here."""
        for jump in jumps:
            jump.number = len(self.code)

    def value(self, e: x.Expr, is_tail: bool = False) -> None:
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
            case x.Throw():
                self.compute(_throw, [e.value])
            case x.Apply(late.Builtin(primitive, at), operands):
                self.compute(self.world.operations.function(primitive, at), operands)
            case late.Operation():
                self.compute(self.world.operations.function(e.primitive, e.at), e.operands)
            case x.Apply() | late.Call() | late.Invoke():
                self.call(e, is_tail)
            case x.Lambda():
                mentioned = list({use.name: None for use in find(e, x.Var)})
                self.emit(m.CLOSE).value = self.code_of(e.params, e.body, mentioned)
            case late.Builtin():
                self.emit(m.CLOSE).value = self.code_of_primitive(e)
            case x.MakeVector():
                self.make_vector(e)
            case _:
                self.borrow(e)
                if isinstance(e, _PLACES) and self.world.is_aggregate(self.types[e]):
                    self.apply(copied)
        if is_tail:
            self.emit(m.RETURN)

    def lead_up(self, e: x.Expr) -> x.Expr:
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
            self.push(UNSET)
            self.emit(m.BIND, binding.name)
        for binding in bindings:
            self.emit(m.PLACE, binding.name)
            self.value(binding.value)
            self.apply(store, 2)
            self.emit(m.DROP)

    def call(self, e: x.Apply | late.Call | late.Invoke, is_tail: bool) -> None:
        if isinstance(e, x.Apply):
            self.value(e.function)
        elif isinstance(e, late.Call):
            self.push(self.world.globals[e.function])
            self.apply(content)
        else:
            methods = list(self.world.directory.data[self.types[e.subject].name].method)
            position = methods.index(e.method)
            self.value(e.subject)
            self.emit(m.BIND, "%object")
            self.load("%object")
            self.apply(lambda made: content(made[1][position]))
            self.load("%object")
            self.apply(lambda made: made[0])
        for argument in e.arguments:
            self.value(argument)
        count = len(e.arguments) + isinstance(e, late.Invoke)
        self.emit(m.TAIL_CALL if is_tail else m.CALL, number=count)

    def code_of_primitive(self, e: late.Builtin) -> m.Code:
        params = [str(number) for number in range(len(self.types[e].arguments) - 1)]
        inner = Assembler(self.world, self.types, self.unset)
        inner.load(*params)
        inner.apply(self.world.operations.function(e.primitive, e.at), len(params))
        inner.emit(m.RETURN)
        return m.Code(params, (), lambda: inner.code)

    def make_vector(self, e: x.MakeVector) -> None:
        maker, vector, index = (f"%{name}{len(self.code)}" for name in ("maker", "vector", "index"))
        self.value(e.length)
        self.value(e.function)
        self.emit(m.BIND, maker)
        self.apply(blank_vector)
        self.emit(m.BIND, vector)
        self.push(0)
        start = len(self.code)
        self.emit(m.BIND, index)
        self.load(index, vector)
        self.apply(lambda i, items: i < len(items), 2)
        done = self.emit(m.UNLESS)
        self.load(vector, index, maker, index)
        self.emit(m.CALL, number=1)
        self.apply(operator.setitem, 3)
        self.emit(m.DROP)
        self.load(index)
        self.apply(lambda i: i + 1)
        self.emit(m.AGAIN, number=start)
        self.land(done)
        self.load(vector)

    def load(self, *names: str) -> None:
        for name in names:
            self.emit(m.LOAD, name)

    def switch(self, e: x.Switch, is_tail: bool) -> None:
        self.value(e.subject)
        self.emit(m.BIND, e.variable.name)
        self.load(e.variable.name)
        if not e.legs:
            self.apply(id)  # any value will do that can be looked up
        elif isinstance(e.legs[0].labels[0], x.Tag):
            self.open(e.variable.type)
            self.apply(lambda body: body.constructor)
        addresses: dict[Value, int] = {}
        switch, ends = self.emit(m.SWITCH), []
        switch.function = addresses.get
        for labels, body in [*((leg.labels, leg.body) for leg in e.legs), ((), e.otherwise)]:
            for label in labels:
                key = label.name if isinstance(label, x.Tag) else self.constant(label)
                addresses.setdefault(key, len(self.code))
            if body:
                self.land(switch)  # the last leg takes all that no label lists
                self.value(body, is_tail)
                ends.append(self.emit(m.JUMP))
        self.land(*ends)

    def labelled(self, e: x.Labelled | late.Repeat, is_tail: bool) -> None:
        bindings = e.bindings if isinstance(e, late.Repeat) else ()
        self.bind(bindings)
        mark, outer = str(len(self.code)), self.labels
        self.emit(m.MARK, mark)
        label = Label(mark, is_tail, [], len(self.code), [binding.name for binding in bindings])
        self.labels = outer | {e.label: label}
        self.value(e.body, is_tail)
        self.labels = outer
        self.land(*label.escapes)

    def jump(self, e: x.Escape | late.Again) -> None:
        label = self.labels[e.label]
        if isinstance(e, x.Escape):
            self.value(e.value, is_tail=label.is_tail and not self.open_tries)
            self.emit(m.UNWIND, label.mark, 1)
            label.escapes.append(self.emit(m.JUMP))
            return
        for value in e.values:
            self.value(value)
        for name in reversed(label.variables):
            self.emit(m.BIND, name)
        self.emit(m.UNWIND, label.mark, 0)
        self.emit(m.AGAIN, number=label.start)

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


def _throw(exception: Value) -> None:
    raise Thrown(exception)
