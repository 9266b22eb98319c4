"""Random Ephapax programs that are well typed, terminate, and print what they compute.

An expression is made to order: it has a given type, and consumes exactly the linear variables that
it *owes*. It shares them among its parts; what a later part owes, an earlier one may borrow.

A type is a base type's name, or a tuple: ("string", region), ("pair", a, b), ("sum", a, b),
("fn", a, b), ("once", a, b) for a one-shot closure, or ("borrow", string type).
"""

import itertools
from typing import NamedTuple

INTEGERS, FLOATS = ["I32", "I64"], ["F32", "F64"]
BASES = [*INTEGERS, *FLOATS, "I32", "Bool", "()"]
LITERALS = {
    "I32": ["0", "1", "2", "7", "(-1)", "1000", "65537", "2147483647", "(-2147483647 - 1)"],
    "I64": ["0i64", "3i64", "(-1i64)", "4294967297i64", "9223372036854775807i64"],
    "F32": ["0.0f32", "0.1f32", "1.5f32", "16777217.0f32", "(-3.25f32)"],
    "F64": ["0.0", "0.1", "2.0", "(-0.75)", "123456789.125"],
    "Bool": ["true", "false"],
    "()": ["()"],
}
CONVERSIONS = {"I32": ["I64"], "I64": ["I32"], "F32": ["F64"], "F64": ["I32", "I64", "F32"]}
TEXTS = ["", "a", "once", "for all", "λ\\n", "0123456789abcdef" * 20]
FORMATS = {"pair": "({}, {})", "sum": "({} + {})", "fn": "({} -> {})", "borrow": "&{}"}


class Scope(NamedTuple):
    regions: tuple = ()
    plain: tuple = ()  # (name, type) of each unrestricted variable
    views: tuple = ()  # (text, string type) of each borrow that may be written here


def kind(type_):
    return type_ if isinstance(type_, str) else type_[0]


def spell(type_):
    if isinstance(type_, str):
        return type_
    if type_[0] == "string":
        return f"String@{type_[1]}"
    return FORMATS[type_[0]].format(*map(spell, type_[1:]))


def regions_in(type_):
    if isinstance(type_, str):
        return ()
    return type_[1:] if type_[0] == "string" else sum(map(regions_in, type_[1:]), ())


def is_linear(type_):
    holds_linear = kind(type_) in ("pair", "sum") and any(map(is_linear, type_[1:]))
    return holds_linear or kind(type_) in ("string", "once")


def renamed(type_, regions):
    if isinstance(type_, str):
        return type_
    if type_[0] == "string":
        return ("string", regions[type_[1]])
    return (type_[0], *(renamed(part, regions) for part in type_[1:]))


def generate(random, small=False):
    return Generator(random, small).program()


class Generator:
    def __init__(self, random, small):
        self.random = random
        self.size = 1 if small else 2
        self.numbers = itertools.count()
        self.functions = []  # (name, parameter types after the count of rounds, result type)
        self.calls_left = 0

    def name(self, stem):
        return f"{stem}{next(self.numbers)}"

    def type(self, regions, depth=2):
        roll = self.random.random()
        if roll < 0.35 and depth:
            form = self.random.choice(["pair", "sum", "fn"])
            return (form, self.type(regions, depth - 1), self.type(regions, depth - 1))
        if roll < 0.6 and regions:
            return ("string", self.random.choice(regions))
        return self.random.choice(BASES)

    def program(self):
        functions = [self.function() for _ in range(self.random.randint(1, 2 * self.size - 1))]
        self.calls_left = 5
        result, scope = self.type(()), Scope(("a", "b"))
        steps = [self.call("()", scope, [], self.size) for _ in range(self.size)]
        body = ";\n  ".join([*steps, self.expression(result, scope, [], self.size + 1)])
        main = f"fn main(): {spell(result)} = region a {{ region b {{\n  {body}\n}} }}\n"
        return "\n\n".join([*functions, main])

    def function(self):
        """A function that calls itself, in tail position or not, until its count runs out."""
        self.calls_left = 1
        name, count = self.name("f"), self.name("n")
        types = [self.type(("p", "q")) for _ in range(self.random.choice([1, 1, 2, 3, 9]))]
        regions = tuple(dict.fromkeys(sum(map(regions_in, types), ())))
        result = self.type(regions)
        params = [(self.name("x"), type_) for type_ in types]
        scope, owed = self.declare(Scope(regions, ((count, "I32"),)), [], params)
        if regions and self.random.random() < 0.4:
            view, target = self.name("v"), ("string", self.random.choice(regions))
            params.append((view, ("borrow", target)))
            scope = scope._replace(views=((view, target),))
        again = ", ".join(self.parts(types, scope, owed, 1) + [x for x, _ in params[len(types) :]])
        again = f"{name}({count} - 1, {again})"
        if self.random.random() < 0.3:
            again = f"region {self.name('r')} {{ {again} }}"
        last = self.expression(result, scope, owed, self.size + 1)
        self.functions.append((name, [type_ for _, type_ in params], result))
        header = ", ".join(f"{x}: {spell(type_)}" for x, type_ in [(count, "I32"), *params])
        body = f"if {count} <= 0 then {last}\n  else {again}"
        return f"fn {name}({header}): {spell(result)} =\n  {body}"

    def declare(self, scope, owed, variables):
        plain = tuple(each for each in variables if not is_linear(each[1]))
        linear = [each for each in variables if is_linear(each[1])]
        return scope._replace(plain=scope.plain + plain), owed + linear

    def share(self, scope, owed, count):
        """Divide `owed` among parts that run in order, giving each its scope and its share."""
        turns = [(self.random.randrange(count), each) for each in owed]
        for part in range(count):
            later = [(f"&{x}", t) for turn, (x, t) in turns if turn > part and kind(t) == "string"]
            own = [each for turn, each in turns if turn == part]
            yield scope._replace(views=scope.views + tuple(later)), own

    def parts(self, types, scope, owed, depth):
        shares = zip(types, self.share(scope, owed, len(types)), strict=True)
        return [self.expression(type_, *share, depth) for type_, share in shares]

    def expression(self, type_, scope, owed, depth):
        if depth <= 0:
            return self.leaf(type_, scope, owed)
        makers = [self.let, self.conditional, self.region, self.call, self.one_shot]
        return self.random.choice(makers + 4 * [self.construct])(type_, scope, owed, depth - 1)

    def leaf(self, type_, scope, owed):
        if len(owed) == 1 and owed[0][1] == type_:
            return owed[0][0]
        if owed:
            return self.use(owed[0], type_, scope, owed[1:], 0)
        names = [name for name, other in scope.plain if other == type_]
        if names and self.random.random() < 0.8:
            return self.random.choice(names)
        if isinstance(type_, str):
            return self.random.choice(LITERALS[type_])
        if kind(type_) == "string":
            return f'String.new@{type_[1]}("{self.random.choice(TEXTS)}")'
        return self.construct(type_, scope, [], 0)

    def use(self, variable, type_, scope, owed, depth):
        """Consume `variable`, mostly so that it shows in the output, and go on to make `type_`."""
        name, held = variable
        shown = self.observe(name, held, scope)
        if is_linear(held) and self.random.random() < 0.1:
            shown = f"drop({name})"
        return f"({shown}; {self.expression(type_, scope, owed, depth)})"

    def observe(self, value, type_, scope):
        x, y = self.name("x"), self.name("x")
        match type_:
            case "()":
                return value
            case ("string", _):
                return f"println({value})"
            case ("pair", first, second):
                both = f"{self.observe(x, first, scope)}; {self.observe(y, second, scope)}"
                return f"(let ({x}, {y}) = {value} in {both})"
            case ("sum", left, right):
                arms = self.observe(x, left, scope), self.observe(y, right, scope)
                return f"case {value} of inl({x}) -> {arms[0]} inr({y}) -> {arms[1]} end"
            case ("fn" | "once", param, result):
                return self.observe(f"{value}({self.leaf(param, scope, [])})", result, scope)
        return f"print_{type_.lower()}({value})"

    def bind(self, value, held, type_, scope, owed, depth):
        """Name `value`, and make `type_` with that variable in scope."""
        name, keyword = self.name("x"), "let"
        if not is_linear(held) and self.random.random() < 0.2:
            keyword, rest = "let!", self.expression(type_, scope, [*owed, (name, held)], depth)
        elif is_linear(held):
            rest = self.expression(type_, scope, [*owed, (name, held)], depth)
        else:
            scope, _ = self.declare(scope, [], [(name, held)])
            rest = self.use((name, held), type_, scope, owed, depth)
        return f"({keyword} {name} = {value} in\n    {rest})"

    def let(self, type_, scope, owed, depth):
        first, rest = self.share(scope, owed, 2)
        held = self.type(scope.regions)
        value = self.expression(held, *first, depth)
        if not is_linear(held) and self.random.random() < 0.2:
            value = f"copy({value}).{self.random.randrange(2)}"
        return self.bind(value, held, type_, *rest, depth)

    def conditional(self, type_, scope, owed, depth):
        first, rest = self.share(scope, owed, 2)
        if self.random.random() < 0.5:
            then, otherwise = (self.expression(type_, *rest, depth) for _ in range(2))
            return f"(if {self.expression('Bool', *first, depth)} then {then} else {otherwise})"
        sides = [(self.name("x"), self.type(scope.regions, 1)) for _ in range(2)]
        subject = self.expression(("sum", sides[0][1], sides[1][1]), *first, depth)
        left, right = (
            f"({side[0]}) -> {self.expression(type_, *self.declare(*rest, [side]), depth)}"
            for side in sides
        )
        return f"case {subject} of inl{left} inr{right} end"

    def region(self, type_, scope, owed, depth):
        name = self.name("r")
        inner = scope._replace(regions=(*scope.regions, name))
        return f"region {name} {{ {self.let(type_, inner, owed, depth)} }}"

    def one_shot(self, type_, scope, owed, depth):
        (_, captured), rest = self.share(scope, owed, 2)
        if not captured:
            return self.let(type_, scope, owed, depth)
        param, result = (self.name("x"), self.type(scope.regions, 1)), self.type(scope.regions, 1)
        inner = self.declare(scope._replace(views=()), captured, [param])
        value = f"fn({param[0]}: {spell(param[1])}) -> {self.expression(result, *inner, depth)}"
        return self.bind(value, ("once", param[1], result), type_, *rest, depth)

    def call(self, type_, scope, owed, depth):
        if not (self.functions and self.calls_left and scope.regions):
            return self.let(type_, scope, owed, depth)
        self.calls_left -= 1
        name, params, result = self.random.choice(self.functions)
        regions = {region: self.random.choice(scope.regions) for region in ("p", "q")}
        params = [renamed(param, regions) for param in params]
        first, (later, rest) = self.share(scope, owed, 2)
        lender = [(self.name("s"), params.pop()[1])] if kind(params[-1]) == "borrow" else []
        arguments = [str(self.random.randrange(4)), *self.parts(params, *first, depth)]
        arguments += [f"&{x}" for x, _ in lender]
        value = f"{name}({', '.join(arguments)})"
        if not any(map(regions_in, params)) and self.random.random() < 0.5:
            value = f"(let part = {name}({arguments[0]}) in part({', '.join(arguments[1:])}))"
        text = self.bind(value, renamed(result, regions), type_, later, rest + lender, depth)
        for x, string in lender:
            text = f"(let {x} = {self.leaf(string, scope, [])} in {text})"
        return text

    def construct(self, type_, scope, owed, depth):
        """An expression whose outermost form is peculiar to its type."""
        match type_:
            case ("pair", first, second):
                return "({}, {})".format(*self.parts([first, second], scope, owed, depth))
            case ("sum", left, right):
                tag, own, other = self.random.choice([("inl", left, right), ("inr", right, left)])
                return f"{tag}[{spell(other)}]({self.expression(own, scope, owed, depth)})"
            case ("fn", _, _) if not owed:
                return self.closure(type_, scope, depth)
            case ("string", _):
                views = [view for view, target in scope.views if target == type_]
                if views and not owed:
                    view = self.random.choice(views)
                    return f"String.slice({view}, String.len({view}) / 3, String.len({view}))"
                return "String.concat({}, {})".format(*self.parts([type_] * 2, scope, owed, depth))
            case "Bool":
                return self.test(scope, owed, depth)
            case "I32" | "I64" | "F32" | "F64":
                return self.arithmetic(type_, scope, owed, depth)
        return self.let(type_, scope, owed, depth)

    def closure(self, type_, scope, depth):
        """An unrestricted lambda, which may rely only on the regions that its type shows."""
        shown = tuple(dict.fromkeys(regions_in(type_)))
        plain = tuple(each for each in scope.plain if set(regions_in(each[1])) <= set(shown))
        name = self.name("x")
        inner = self.declare(Scope(shown, plain), [], [(name, type_[1])])
        return f"(fn({name}: {spell(type_[1])}) -> {self.expression(type_[2], *inner, depth)})"

    def test(self, scope, owed, depth):
        roll = self.random.random()
        if roll < 0.3 and scope.views and not owed:
            view, target = self.random.choice(scope.views)
            other = self.random.choice([each for each, type_ in scope.views if type_ == target])
            return f"String.eq({view}, {other})"
        if roll < 0.5:
            left, right = (self.expression("Bool", scope, own, depth) for own in (owed, []))
            return f"(!{left} {self.random.choice(['&&', '||'])} {right})"
        left, right = self.parts([self.random.choice(INTEGERS + FLOATS)] * 2, scope, owed, depth)
        return f"({left} {self.random.choice(['==', '!=', '<', '>', '<=', '>='])} {right})"

    def arithmetic(self, type_, scope, owed, depth):
        roll = self.random.random()
        if roll < 0.25:
            # A float that is no integer traps, and so may a division: keep both rare.
            traps = roll < 0.02 and type_ in INTEGERS
            source = "F64" if traps else self.random.choice(CONVERSIONS[type_])
            value = self.expression(source, scope, owed, depth)
            return f"{source.lower()}_to_{type_.lower()}({value})"
        left, right = self.parts([type_] * 2, scope, owed, depth)
        operator = self.random.choice("+-*/%" if type_ in INTEGERS else "+-*/")
        if operator in "/%" and type_ in INTEGERS and roll < 0.9:
            suffix = "i64" if type_ == "I64" else ""
            right = f"({right} % 5{suffix} + 7{suffix})"
        return f"({left} {operator} {right})"
