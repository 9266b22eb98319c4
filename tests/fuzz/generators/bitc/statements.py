"""Random programs, functions and statements."""

from itertools import pairwise
from pathlib import Path

from tests.fuzz.generators.bitc.data import (
    BOOL,
    INT32,
    MAX_COST,
    WIDTHS,
    WORD,
    Type,
    Variable,
    scalar,
)
from tests.fuzz.generators.bitc.expressions import Expressions

HEADER = Path(__file__).with_name("header.bitc").read_text("utf-8")
_FUEL = Variable("fuel", INT32)
_CROWD = 17  # more than there are registers of either kind


class Statements(Expressions):
    def program(self, size):
        items = self.some(self.declaration, 1, size)
        for _ in range(self.random.randint(0, size)):
            type_, name = self.type(), self.name("g")
            items.append(f"def {name} : mutable ({type_.text}) = {self.make(type_, 0)}")
            self.scope.append(Variable(name, type_, is_place=True))
        items += self.some(lambda: self.function(max(size, 2)), 1, size + size // 2)
        self.cost = -3 * MAX_COST
        calls = [f"show({self.call(function, 1)})" for function in self.functions]
        parts = [*calls, *self.some(lambda: self.block(None, 2), size // 2, size - 1)]
        parts += [f"show({variable.text})" for variable in self.scope]
        lines = [f"  try {{ {part} }} {self.handlers(None, 0)}" for part in parts]
        return "\n".join([HEADER, *items, "def main.main(argv) in", *lines, "  0\n"])

    def function(self, nesting):
        name, result, depth = self.name("work"), self.type(), len(self.scope)
        recurs = self.random.random() < 0.25
        params = [_FUEL] * recurs
        params += [self.parameter() for _ in range(self.random.choice([0, 1, 2, 3, 10]))]
        self.scope += [variable for param in params for variable in _seen_of(param)]
        self.cost, self.exits = 1, [("return", result)]
        body = self.block(result, nesting)
        if recurs:
            again = self.call((name, params, result, 2 * self.cost), 0, fuel="fuel - 1")
            body = f"{{ if fuel > 0 then {{ {body}; {again} }} else {self.block(result, 0)} }}"
        del self.scope[depth:]
        self.exits = []
        self.functions.append((name, params, result, self.cost))
        return f"def {name}({', '.join(map(_declared, params))}) = {body} : {result.text}"

    def parameter(self):
        if self.random.random() < 0.15:
            return Variable(self.name("p"), self.closure_type())
        type_, is_alias = self.type(1), self.random.random() < 0.25
        if is_alias and self.random.random() < 0.3:
            type_ = Type("slice", f"mutable ({type_.text})[2]", (type_,), 2)
        is_place = type_.kind == "slice" or self.random.random() < 0.8
        return Variable(self.name("p"), type_, is_place, is_alias)

    def lendable(self, param):
        """The places that may be lent for a parameter: their flag must be the same as its own."""
        if param.is_place:
            return self.places(_as_given(param.type), lent=True)
        fixed = [v for v in self.scope if not v.is_place and v.text.isalnum()]
        return [v.text for v in fixed if v.type == param.type]

    def call(self, function, depth, fuel=None):
        name, params, _, cost = function
        self.cost += cost * self.repeats
        setup, arguments = [], []
        for param in params:
            places = self.lendable(param) if param.is_alias else None
            if param is _FUEL:
                places = [fuel or str(self.random.randint(0, 2))]
            if param.is_alias and not places:
                lent = Variable(self.name("lent"), _as_given(param.type), param.is_place)
                places = [lent.text]
                setup.append(f"def {_declared(lent)} = {self.value(lent.type, 0)}; ")
            arguments.append(
                self.random.choice(places) if places else self.value(param.type, depth)
            )
        return f"{{ {''.join(setup)}{name}({', '.join(arguments)}) }}"

    def block(self, type_, depth):
        """With no type, a block that gives ()."""
        size = len(self.scope)
        statements = self.some(lambda: self.statement(depth - 1), 1, 1 + depth)
        statements.append(self.value(type_, depth - 1) if type_ else "()")
        del self.scope[size:]
        return "{ " + "; ".join(statements) + " }"

    def statement(self, depth):
        kinds = ["def", "def", "show", "assign", "assign", "exchange"]
        kind = self.random.choice(kinds + ["closure", "when", "loop", "jump", "call"] * (depth > 0))
        type_ = self.random.choice(self.scope).type if self.scope else INT32
        self.cost += self.repeats
        if kind in ("def", "closure"):
            type_, name = self.closure_type() if kind == "closure" else self.type(), self.name("v")
            value = self.value(type_, depth)
            self.scope.append(Variable(name, type_, is_place=kind == "def"))
            return f"def {name} : {'mutable ' * (kind == 'def')}({type_.text}) = {value}"
        if kind == "assign" and (places := self.paths(is_place=True)):
            place, type_, _ = self.random.choice(places)
            return f"{place} := {self.value(type_, depth)}"
        if kind == "exchange" and (places := self.places(type_, lent=True)):
            return f"exchange({self.random.choice(places)}, {self.random.choice(places)})"
        if kind == "exchange" and self.random.random() < 0.3:
            return self.crowd()
        if kind == "when":
            return f"when {self.value(BOOL, depth)} do {self.block(None, depth)}"
        if kind == "loop":
            return self.loop(depth)
        if kind == "jump":
            return f"when {self.value(BOOL, depth)} do {{ {self.jump(depth - 1)} }}"
        if kind == "call" and (functions := self.affordable()):
            return f"show({self.call(self.random.choice(functions), depth - 1)})"
        return f"show({self.value(self.type(1) if type_.kind == 'fn' else type_, depth)})"

    def crowd(self):
        """Many values that are all live across a call."""
        type_ = scalar(self.random.choice(["double", "float", self.random.choice([*WIDTHS])]))
        names = [self.name("m") for _ in range(_CROWD)]
        made = [f"def {b} = {a} * {names[0]} - {a}" for a, b in pairwise(names)]
        first = f"def {names[0]} = hidden({self.value(type_, 0)}, 1)"
        return f"{{ {'; '.join([first, *made])}; space(); show({' + '.join(names)}) }}"

    def affordable(self):
        return [f for f in self.functions if self.cost + f[3] * self.repeats < MAX_COST]

    def loop(self, depth):
        index, carried, type_ = self.name("i"), self.name("c"), self.type(1)
        start, count = self.value(type_, 0), self.random.randint(0, 3)
        self.scope += [Variable(index, INT32), Variable(carried, type_, is_place=True)]
        self.repeats *= 3
        step = self.value(type_, 1)
        self.exits.append(("continue", None))
        body = self.block(None, depth)
        self.exits.pop()
        self.repeats //= 3
        del self.scope[-2:]
        return (
            f"loop {{ {index} : int32 = 0 then {{ {index} + 1 }};"
            f" {carried} : mutable ({type_.text}) = {start} then {{ {step} }} }}"
            f" until {index} == {count} in {body}"
        )

    def jump(self, depth):
        if self.exits and self.random.random() < 0.6:
            start, type_ = self.random.choice(self.exits)
            return f"{start} {self.value(type_, depth)}" if type_ else start
        code, item = self.value(scalar("int16"), 0), self.value(scalar("int64"), 0)
        return self.random.choice(
            ["throw Plain", f"throw Carrying({code}, repeated({item}, 2, nil))"]
        )

    def handlers(self, type_, depth):
        def rest():
            return self.value(type_, depth) if type_ else "()"

        last = f'otherwise {{ show("caught"); {rest()} }}'
        is_partial = type_ and self.random.random() < 0.4
        carrying = f"case Carrying in {{ show(e.code); show(e.trail); {rest()} }}"
        return f"catch e {carrying} {'' if is_partial else last}"


def _declared(variable):
    type_ = variable.type
    if type_.kind == "slice":
        return f"{variable.text} : ArrayRef mutable ({type_.parts[0].text})"
    marks = "ByRef " * variable.is_alias + "mutable " * variable.is_place
    return f"{variable.text} : {marks}({type_.text})"


def _seen_of(param):
    """An ArrayRef is no value: only its elements and its length are."""
    if param.type.kind != "slice":
        return [param]
    elements = [Variable(f"{param.text}[{i}]", *param.type.parts, True, True) for i in (0, 1)]
    return [*elements, Variable(f"{param.text}.length", WORD, is_alias=True)]


def _as_given(type_):
    return type_._replace(kind="array") if type_.kind == "slice" else type_
