"""Random BitC programs that are well typed, end, and print what they compute.

Every field and element is mutable, so any part of any value can be assigned or lent. A function
calls only earlier ones, and a closure is never stored in a place, so nothing can recurse.
"""

from pathlib import Path
from typing import NamedTuple

WIDTHS = {f"{sign}int{bits}": bits for sign in ("", "u") for bits in (8, 16, 32, 64)} | {"word": 32}
MAX_COST = 400  # a rough count of the steps in one call

HEADER = Path(__file__).with_name("bitc_header.bitc").read_text("utf-8")


class Type(NamedTuple):
    kind: str
    text: str
    parts: tuple = ()  # types; a struct's (name, type, bits); a union's (name, fields)
    length: int = 0


class Variable(NamedTuple):
    text: str
    type: Type
    is_place: bool = False
    is_alias: bool = False


def scalar(name):
    return Type("int" if name in WIDTHS else name, name)


BOOL, INT32, WORD = map(scalar, ["bool", "int32", "word"])


def generate(random, small=False):
    return Generator(random).program(1 if small else 3)


class Generator:
    def __init__(self, random):
        self.random = random
        self.count = 0
        self.declared = []
        self.functions = []
        self.scope = []
        self.exits = []  # (how to start a jump, the type that it takes)
        self.cost, self.repeats = 0, 1

    def name(self, stem):
        self.count += 1
        return f"{stem}{self.count}"

    def some(self, make, least, most):
        return [make() for _ in range(self.random.randint(least, most))]

    def program(self, size):
        items = self.some(self.declaration, 1, size)
        for _ in range(self.random.randint(0, size - 1)):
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

    # Types

    def type(self, depth=2):
        choice = self.random.random()
        if choice < 0.45 or depth == 0:
            return scalar(self.random.choice([*WIDTHS, "bool", "double", "float", "string"]))
        if choice < 0.7 and self.declared:
            return self.random.choice(self.declared)
        one, two, length = self.type(depth - 1), self.type(0), self.random.choice([2, 3])
        cell = f"mutable ({one.text})"
        return self.random.choice(
            [
                Type("array", f"{cell}[{length}]", (one,), length),
                Type("vector", f"{cell}[]", (one,)),
                Type("boxed", f"boxed({cell})", (one,)),
                Type("list", f"list({one.text})", (one,)),
                Type("optional", f"optional({one.text})", (one,)),
                Type("pair", f"({cell}, mutable {two.text})", (one, two)),
                Type("object", "Counter"),
            ]
        )

    def fields(self, least):
        def field():
            type_ = self.type(1)
            is_narrow = type_.kind == "int" and self.random.random() < 0.4
            return self.name("f"), type_, is_narrow and self.random.randint(1, WIDTHS[type_.text])

        return tuple(self.some(field, least, 3))

    def declaration(self):
        def body(fields):
            texts = [
                f"{name} : mutable " + (f"{type_.text}({bits})" if bits else f"({type_.text})")
                for name, type_, bits in fields
            ]
            return f"{{ {'; '.join(texts)} }}" if fields else ""

        def shown(fields):
            return "{ " + "; ".join(f"show(x.{name})" for name, _, _ in fields) + " }"

        name, category = self.name("T"), self.random.choice(["boxed", "unboxed"])
        if self.random.random() < 0.5:
            fields = self.fields(1)
            self.declared.append(Type("struct", name, fields))
            text, show = f"struct {name} {body(fields)}", shown(fields)
        else:
            legs = self.some(lambda: (self.name("C"), self.fields(-2)), 1, 4)
            self.declared.append(Type("union", name, tuple(legs)))
            tag = self.random.choice(["", "", "declare tag as uint8", "declare tag as uint16(2)"])
            text = f"union {name} {tag} {{ {'; '.join(f'{c} {body(f)}' for c, f in legs)} }}"
            cases = [f'case {c} in {{ show("{c}"); {shown(f)} }}' for c, f in legs]
            show = f"switch x = y {' '.join(cases)}"
        param = "x" if text.startswith("struct") else "y"
        return f"{category} {text}\ninstance Show({name}) {{ show = lambda({param}) {show} }}"

    def closure_type(self):
        one, two = self.type(1), self.type(1)
        return Type("fn", f"fn({one.text}) -> {two.text}", (one, two))

    # Functions and statements

    def function(self, nesting):
        name, result, depth = self.name("work"), self.type(), len(self.scope)
        params = []
        for _ in range(self.random.choice([0, 1, 2, 3, 10])):
            type_ = self.closure_type() if self.random.random() < 0.15 else self.type(1)
            is_alias = type_.kind != "fn" and self.random.random() < 0.2
            params.append(Variable(self.name("p"), type_, type_.kind != "fn", is_alias))
        self.scope += params
        self.cost, self.exits = 1, [("return", result)]
        body = self.block(result, nesting)
        del self.scope[depth:]
        self.exits = []
        self.functions.append((name, params, result, self.cost))
        texts = [
            f"{p.text} : {'ByRef ' * p.is_alias}{'mutable ' * p.is_place}({p.type.text})"
            for p in params
        ]
        return f"def {name}({', '.join(texts)}) = {body} : {result.text}"

    def call(self, function, depth):
        name, params, _, cost = function
        self.cost += cost * self.repeats
        setup, arguments = [], []
        for param in params:
            places = self.places(param.type, lent=True) if param.is_alias else None
            if param.is_alias and not places:
                places = [self.name("lent")]
                value = self.value(param.type, 0)
                setup.append(f"def {places[0]} : mutable ({param.type.text}) = {value}; ")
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
        if kind == "when":
            return f"when {self.value(BOOL, depth)} do {self.block(None, depth)}"
        if kind == "loop":
            return self.loop(depth)
        if kind == "jump":
            return f"when {self.value(BOOL, depth)} do {{ {self.jump(depth - 1)} }}"
        if kind == "call" and (functions := self.affordable()):
            return f"show({self.call(self.random.choice(functions), depth - 1)})"
        return f"show({self.value(self.type(1) if type_.kind == 'fn' else type_, depth)})"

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

    # Places

    def paths(self, is_place=False):
        """Each variable and each part of one, with its type and whether it is a bitfield."""
        found = [(v.text, v.type, False) for v in self.scope if v.is_place or not is_place]
        for text, type_, _ in found:
            if type_.kind == "struct":
                found += [(f"{text}.{name}", part, bits) for name, part, bits in type_.parts]
            elif type_.kind == "pair":
                found += [(f"{text}.fst", type_.parts[0], 0), (f"{text}.snd", type_.parts[1], 0)]
            elif type_.kind == "boxed":
                found.append((f"deref({text})", type_.parts[0], 0))
            elif type_.kind in ("array", "vector"):
                counters = [f"convert({v.text})" for v in self.scope if v.text[0] == "i"]
                index = self.random.choice(["0", "1", *counters])
                found.append((f"{text}[{index}]", type_.parts[0], 0))
        return found

    def places(self, type_, lent=False):
        return [
            text for text, own, bits in self.paths(lent) if own == type_ and not (lent and bits)
        ]

    # Expressions

    def value(self, type_, depth):
        self.cost += self.repeats
        known, choice = self.places(type_), self.random.random()
        if known and (choice < 0.35 or (depth <= 0 and choice < 0.85)):
            return self.random.choice(known)
        if depth <= 0 or choice < 0.7 or type_.kind == "fn":
            return self.make(type_, depth)
        return f"({self.control(type_, depth)})"

    def control(self, type_, depth):
        def value(of=type_):
            return self.value(of, depth - 1)

        kind = self.random.choice(
            ["if", "block", "try", "label", "switch", "call", "apply", "twice"]
        )
        unions = [(text, own) for text, own, _ in self.paths() if own.kind == "union"]
        closures = [v for v in self.scope if v.type.kind == "fn" and v.type.parts[1] == type_]
        functions = [function for function in self.affordable() if function[2] == type_]
        if kind == "block":
            return self.block(type_, depth)
        if kind == "try":
            return f"try {self.block(type_, depth)} {self.handlers(type_, depth - 1)}"
        if kind == "label":
            label = self.name("out")
            self.exits.append((f"from {label} return", type_))
            body = self.block(type_, depth)
            self.exits.pop()
            return f"label {label} in {body}"
        if kind == "switch" and unions:
            return self.switch(*self.random.choice(unions), type_, depth - 1)
        if kind == "switch":
            legs = f"case 0, 3 in {{ {value()} }} case 1 in {{ {value()} }}"
            return f"switch {{ n = {value(INT32)} % 5 }} {legs} otherwise {{ {value()} }}"
        if functions and kind in ("call", "if"):
            return self.call(self.random.choice(functions), depth - 1)
        if closures and kind in ("apply", "call"):
            closure = self.random.choice(closures)
            self.cost += 20 * self.repeats
            return f"{closure.text}({value(closure.type.parts[0])})"
        if kind == "twice":
            return f"twice({self.closure(type_, type_, depth - 1)}, {value()})"
        if kind == "apply":
            return f"choose({value(BOOL)}, {value()}, {value()})"
        return f"if {value(BOOL)} then {{ {value()} }} else {{ {value()} }}"

    def switch(self, subject, union, type_, depth):
        name, legs = self.name("u"), []
        for constructor, fields in union.parts:
            size = len(self.scope)
            self.scope += [
                Variable(f"{name}.{f}", own, is_place=not bits) for f, own, bits in fields
            ]
            legs.append(f"case {constructor} in {self.block(type_, depth)}")
            del self.scope[size:]
        return f"switch {{ {name} = {subject} }} {' '.join(legs)}"

    def closure(self, param, result, depth):
        outer, name = (self.scope, self.exits), self.name("x")
        self.scope = [*(v for v in self.scope if not v.is_alias), Variable(name, param)]
        self.exits = [("return", result)]
        self.repeats *= 3
        body = self.block(result, depth) if depth > 0 else self.value(result, 0)
        self.repeats //= 3
        self.scope, self.exits = outer
        return f"(lambda({name} : {param.text}) {body} : {result.text})"

    def make(self, type_, depth):
        def values(types):
            return ", ".join(self.value(each, depth - 1) for each in types)

        random, parts = self.random, type_.parts
        match type_.kind:
            case "int":
                return self.integer(type_, depth)
            case "double" | "float" if depth > 0:
                if random.random() < 0.3:
                    return f"(convert({values([scalar(random.choice([*WIDTHS]))])}) : {type_.text})"
                return f"({values([type_])} {random.choice('+-*/')} {values([type_])})"
            case "double" | "float":
                return f"({random.uniform(-50, 50):.3f} : {type_.text})"
            case "bool" if depth > 0:
                operators = random.choice([["and", "or"], ["<", "<=", "==", "!=", ">", ">="]])
                of = [BOOL if "or" in operators else self.type(0)]
                return f"({values(of)} {random.choice(operators)} {values(of)})"
            case "bool":
                return random.choice(["true", "false"])
            case "string":
                return random.choice(['""', '"a"', '"ab"', '"λ€"'])
            case "fn":
                return self.closure(*parts, depth)
            case "object":
                return random.choice([f"Counter(Up({values([INT32])}))", "Counter(Log(nil))"])
            case "struct":
                return f"{type_.text}({values([own for _, own, _ in parts])})"
            case "union":
                name, fields = random.choice(parts)
                return f"{name}({values([own for _, own, _ in fields])})" if fields else name
            case "vector" if random.random() < 0.5:
                made = (
                    f"MakeVector({random.randint(1, 3)}, {self.closure(WORD, *parts, depth - 1)})"
                )
            case "array" | "vector":
                made = f"{type_.kind}({values(parts * (type_.length or random.randint(1, 3)))})"
            case "list":
                made = f"repeated({values(parts)}, {random.randint(0, 2)}, nil)"
            case "optional":
                made = random.choice(["none", f"some({values(parts)})"])
            case _:
                made = f"{'dup' * (type_.kind == 'boxed')}({values(parts)})"
        return f"({made} : {type_.text})"

    def integer(self, type_, depth):
        random, bits = self.random, WIDTHS[type_.text]
        if depth <= 0:
            least = -(1 << bits - 1) if type_.text[0] == "i" else 0
            edges = [least, least + (1 << bits) - 1, least + random.getrandbits(bits)]
            return f"({random.choice([0, 1, 2, 7, 100, *edges])} : {type_.text})"
        left = self.value(type_, depth - 1)
        operator = random.choice([*"++-*&|^/%", "<<", ">>", "~", "convert"])
        if operator == "convert":
            source = self.value(scalar(random.choice([*WIDTHS])), depth - 1)
            return f"(convert({source}) : {type_.text})"
        if operator == "~":
            return f"({random.choice('~-')}({left}))"
        if operator in ("<<", ">>"):
            return f"({left} {operator} {self.value(WORD, depth - 1)} % 70)"
        right = self.value(type_, depth - 1)
        is_guarded = operator in "/%" and random.random() < 0.98
        return f"({left} {operator} {f'({right} | 1)' if is_guarded else right})"
