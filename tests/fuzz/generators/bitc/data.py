"""Random types and declarations, and the places that the variables in scope offer."""

from typing import NamedTuple

WIDTHS = {f"{sign}int{bits}": bits for sign in ("", "u") for bits in (8, 16, 32, 64)} | {"word": 32}
MAX_COST = 400  # a rough count of the steps in one call

# The fixed fields of a repr's constructors. No one of them tells all three apart.
_MARKS = [
    (["kind : int8(2)"], "kind == 0"),
    (["kind : int8(2)", "sort : uint8(3)"], "kind == 1, sort == 0"),
    (["kind : int8(2)", "sort : uint8(3)"], "kind == 1, sort == 5"),
]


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


class Data:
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

    def type(self, depth=2):
        choice = self.random.random()
        if choice < 0.45 or depth == 0:
            return scalar(self.random.choice([*WIDTHS, "bool", "double", "float", "string"]))
        if choice < 0.7 and self.declared:
            return self.random.choice(self.declared)
        one, two, length = self.type(depth - 1), self.type(0), self.random.choice([2, 3])
        if one.kind in ("int", "double") and self.random.random() < 0.2:
            length = 9  # too long to copy word by word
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
        def body(fields, marks=()):
            texts = [*marks] + [
                f"{name} : mutable " + (f"{type_.text}({bits})" if bits else f"({type_.text})")
                for name, type_, bits in fields
            ]
            return f"{{ {'; '.join(texts)} }}" if texts else ""

        def shown(fields):
            return "{ " + "; ".join(f"show(x.{name})" for name, _, _ in fields) + " }"

        def switch(legs):
            cases = [f'case {c} in {{ show("{c}"); {shown(f)} }}' for c, f in legs]
            return f"switch x = y {' '.join(cases)}"

        name, category = self.name("T"), self.random.choice(["boxed", "unboxed"])
        choice = self.random.random()
        if choice < 0.15:
            legs = [(self.name("C"), self.fields(-2)) for _ in _MARKS]
            self.declared.append(Type("repr", name, tuple(legs)))
            marked = [
                f"{c} {body(f, marks)} where {tests}"
                for (c, f), (marks, tests) in zip(legs, _MARKS, strict=True)
            ]
            text, show = f"repr {name} {{ {'; '.join(marked)} }}", switch(legs)
        elif choice < 0.55:
            fields = self.fields(1)
            self.declared.append(Type("struct", name, fields))
            text, show = f"struct {name} {body(fields)}", shown(fields)
        else:
            legs = self.some(lambda: (self.name("C"), self.fields(-2)), 1, 4)
            self.declared.append(Type("union", name, tuple(legs)))
            tag = self.random.choice(["", "", "declare tag as uint8", "declare tag as uint16(2)"])
            text = f"union {name} {tag} {{ {'; '.join(f'{c} {body(f)}' for c, f in legs)} }}"
            show = switch(legs)
        param = "x" if text.startswith("struct") else "y"
        return f"{category} {text}\ninstance Show({name}) {{ show = lambda({param}) {show} }}"

    def closure_type(self):
        one, two = self.type(1), self.type(1)
        return Type("fn", f"fn({one.text}) -> {two.text}", (one, two))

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
