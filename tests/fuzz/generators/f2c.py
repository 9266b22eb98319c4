"""Random F2C programs that are well typed and end.

They mix downward and upward funargs, copy lists, effect polymorphism, dangling functions, tail
calls and lists. Types are simple and every recursion counts a small number down, so all of them
end; a few trap.
"""

from dataclasses import dataclass, field, replace

INT, LIST = "int", "int list"
NUMBERS = [0, 1, 1, 2, 3, 5, 7, 100, 2**31, 2**32 + 5, 2**63 - 1]


@dataclass(frozen=True)
class Func:
    params: tuple
    result: object
    effect: frozenset
    polymorphic_in: str | None = None

    def __str__(self):
        parts = ", ".join(map(str, [*self.params, self.result]))
        return f"{self.angle}func({parts}, {self.effect_text})"

    @property
    def angle(self):
        return f"<{self.polymorphic_in}> " if self.polymorphic_in else ""

    @property
    def effect_text(self):
        return f"[{', '.join(sorted(self.effect))}]"


def mentioned(type_):
    if not isinstance(type_, Func):
        return set()
    parts = map(mentioned, [*type_.params, type_.result])
    return set(type_.effect).union(*parts) - {type_.polymorphic_in}


def substitute(type_, old, new):
    if old not in mentioned(type_):
        return type_
    return replace(
        type_,
        params=tuple(substitute(param, old, new) for param in type_.params),
        result=substitute(type_.result, old, new),
        effect=frozenset(new if name == old else name for name in type_.effect),
    )


@dataclass(frozen=True)
class Scope:
    types: dict = field(default_factory=dict)  # of every variable that has a value
    copies: tuple = ()  # readable with no effect
    live: tuple = ()  # φ1
    frame: tuple = ()  # φ2
    procs: tuple = ()  # of the top level
    depth: int = 0

    def readable(self):
        names = dict.fromkeys([*self.copies, *self.live, *self.procs])
        return [name for name in names if name in self.types]

    def of_type(self, type_):
        return [name for name in self.readable() if self.types[name] == type_]

    def pushed(self, name, type_):
        types = {**self.types, name: type_}
        return replace(self, types=types, live=(*self.live, name), frame=(*self.frame, name))

    def with_copy(self, name, type_):
        """A copy hides a stack variable of its name, which no type can then mention."""
        types = {n: t for n, t in self.types.items() if name not in mentioned(t)}
        return replace(self, types={**types, name: type_}, copies=(*self.copies, name))


class Generator:
    def __init__(self, random):
        self.random = random
        self.count = 0

    def chance(self, probability):
        return self.random.random() < probability

    def name(self, stem):
        self.count += 1
        return f"{stem}{self.count}"

    def some(self, items, most):
        return self.random.sample(items, min(len(items), self.random.randint(0, most)))

    def type(self, names, depth):
        if depth and self.chance(0.35):
            return self.function_type(names, depth - 1)
        return INT if self.chance(0.7) else LIST

    def function_type(self, names, depth):
        parameter = self.name("p") if self.chance(0.3) else None
        names = [*names[-3:], parameter, parameter] if parameter else list(names[-5:])
        count = 10 if self.chance(0.05) else self.random.randint(0, 3)
        params = tuple(self.type(names, depth if count < 10 else 0) for _ in range(count))
        result = self.type(names, depth)
        return Func(params, result, frozenset(self.some(names, 3)), parameter)

    def value(self, type_, scope, size=2):
        known = scope.of_type(type_)
        if known and self.chance(0.9 if size <= 0 or isinstance(type_, Func) else 0.3):
            return self.random.choice(known)
        if size > 0 and self.chance(0.1):
            name, inner = self.name("c"), self.type(scope.live, 0)
            body = self.value(type_, scope.with_copy(name, inner), size - 1)
            return f"(let {name} = {self.value(inner, scope, size - 1)} in {body})"
        if isinstance(type_, Func):
            return self.abstraction(type_, scope)
        return self.number(scope, size) if type_ == INT else self.list(scope, size)

    def number(self, scope, size):
        if size <= 0:
            return str(self.random.choice(NUMBERS))
        a, b = self.value(INT, scope, size - 1), self.value(INT, scope, size - 1)
        items = self.value(LIST, scope, size - 1)
        if self.chance(0.002):
            return self.random.choice([f"({a} / {b})", f"head({items})"])
        symbol = self.random.choice(["+", "+", "-", "*", "==", "!=", "<", "<=", ">", ">="])
        return self.random.choice(
            [
                f"({a} {symbol} {b})",
                f"({a} + {b})",
                f"{symbol}({a}, {b})",
                f"({a} {self.random.choice('/%')} ({b} * 2 - 1))",
                f"{self.random.choice(['inc', 'dec', 'iszero', '-'])}({a})",
                f"{self.random.choice(['length', 'isnil'])}({items})",
                f"head(cons({a}, {items}))",
            ]
        )

    def list(self, scope, size):
        if size <= 0:
            return "nil"
        cell = f"cons({self.value(INT, scope, size - 1)}, {self.value(LIST, scope, size - 1)})"
        return f"tail({cell})" if self.chance(0.1) else cell

    def abstraction(self, type_, scope):
        angle, header, result, body = self.function(type_, scope)
        return f"{angle}fun{header}{result if self.chance(0.5) else ''} {body}"

    def function(self, type_, scope, own_name=None):
        """The `<p>`, the parameters, the result, and the rest. A named function recurses."""
        copyable = [name for name in scope.readable() if name not in mentioned(type_)]
        chosen = self.some(copyable, 4)
        copied = [name for name in chosen if mentioned(scope.types[name]).isdisjoint(chosen)]
        if type_.polymorphic_in:
            parameter = self.name("p")
            opened = replace(type_, polymorphic_in=None)
            type_ = substitute(opened, type_.polymorphic_in, parameter)
            angle = f"<{parameter}> "
        else:
            angle = ""
        inner = replace(scope, live=tuple(sorted(type_.effect)), frame=(), depth=scope.depth + 1)
        for name in copied:
            inner = inner.with_copy(name, scope.types[name])
        names = [self.name("a") for _ in type_.params]
        for name, param in zip(names, type_.params, strict=True):
            inner = inner.pushed(name, param)
        params = ", ".join(f"{name}: {inner.types[name]}" for name in names)
        header = f"({params}{'; ' if copied else ''}{', '.join(copied)})"
        if own_name:
            body = self.recursion(own_name + angle.strip(), type_, names[0], inner)
        else:
            body = self.block(type_.result, inner)
        return angle, header, f": {type_.result}", f"{type_.effect_text} {body}"

    def recursion(self, callee, type_, counter, scope):
        others = [self.value(param, scope) for param in type_.params[1:]]
        call = f"{callee}({', '.join([f'dec({counter} % 4)', *others])})"
        if self.chance(0.5):
            again = f"return {call};"
        else:
            name = self.name("r")
            after = self.block(type_.result, scope.pushed(name, type_.result))
            again = f"{{\nvar {name} = {call};\n{after[1:-1]}}}"
        return f"{{\nif ({counter} % 4 > 0) {again} else {self.block(type_.result, scope)}}}"

    def calls(self, scope):
        """Each function that may be called here, instantiated, with its type."""
        found = []
        for name in scope.readable():
            type_ = scope.types[name]
            if isinstance(type_, Func) and type_.polymorphic_in and scope.live:
                argument = self.random.choice(scope.live)
                opened = replace(type_, polymorphic_in=None)
                name = f"{name}<{argument}>"
                type_ = substitute(opened, type_.polymorphic_in, argument)
            is_function = isinstance(type_, Func) and not type_.polymorphic_in
            if is_function and type_.effect <= set(scope.live):
                found.append((name, type_))
        return found

    def call(self, callee, type_, scope):
        return f"{callee}({', '.join(self.value(param, scope) for param in type_.params)})"

    def declaration(self, scope):
        """Its text, and the scope after it."""
        name, calls = self.name("v"), self.calls(scope)
        if calls and self.chance(0.55):
            callee, type_ = self.random.choice(calls[-4:])
            call = self.call(callee, type_, scope)
            if self.chance(0.05):
                return f"{call};", scope
            return f"var {name} = {call};", scope.pushed(name, type_.result)
        if scope.depth < 2 and self.chance(0.2 if scope.depth else 0.7):
            return self.named_function(name, scope)
        type_ = self.type(scope.live, 1 if scope.depth < 2 else 0)
        written = f": {type_}" if self.chance(0.3) else ""
        return f"var {name}{written} = {self.value(type_, scope)};", scope.pushed(name, type_)

    def named_function(self, name, scope):
        type_ = self.function_type(scope.live, 2 - scope.depth)
        recurses = self.chance(0.5)
        if recurses:
            type_ = replace(type_, params=(INT, *type_.params))
        angle, header, result, body = self.function(type_, scope, name if recurses else None)
        after = scope.pushed(name, type_)
        if self.chance(0.3):
            return f"var {name} = fix {name}: {type_}. {angle}fun{header} {body};", after
        if scope.depth == 0:
            after = replace(after, procs=(*after.procs, name))
        return f"proc {angle}{name}{header}{result} {body}", after

    def block(self, result, scope):
        lines = []
        for _ in range(self.random.randint(0, max(0, 3 - scope.depth))):
            line, scope = self.declaration(scope)
            lines.append(line)
        return "\n".join(["{", *lines, self.ending(result, scope), "}"])

    def ending(self, result, scope):
        if scope.depth < 3 and self.chance(0.25):
            deeper = replace(scope, depth=scope.depth + 1)
            then, otherwise = self.block(result, deeper), self.block(result, deeper)
            lists = scope.of_type(LIST)
            if lists and self.chance(0.5):
                items, first, rest = self.random.choice(lists), self.name("h"), self.name("t")
                opened = self.block(result, deeper.pushed(first, INT).pushed(rest, LIST))
                parts = f"var {first} = head({items}); var {rest} = tail({items});"
                return f"if (isnil({items})) {then} else {{ {parts}{opened[1:]}"
            return f"if ({self.value(INT, scope)}) {then} else {otherwise}"
        tail_calls = [
            (callee, type_)
            for callee, type_ in self.calls(scope)
            if type_.result == result and not type_.effect & set(scope.frame)
        ]
        if tail_calls and scope.depth < 4 and self.chance(0.6):
            return f"return {self.call(*self.random.choice(tail_calls), scope)};"
        return f"return {self.value(result, scope)};"

    def call_all(self, scope, lines):
        """Call each function of the top level, then those that came back, so none is dead code."""
        called = set()
        for _ in range(3):
            for callee, type_ in self.calls(scope):
                if (function := callee.partition("<")[0]) not in called:
                    called.add(function)
                    name = self.name("v")
                    lines.append(f"var {name} = {self.call(callee, type_, scope)};")
                    scope = scope.pushed(name, type_.result)
        return scope

    def program(self, declarations):
        lines, scope = [], Scope()
        for _ in range(declarations):
            line, scope = self.declaration(scope)
            lines.append(line)
        scope = self.call_all(scope, lines)
        lines += [DIGEST] * bool(scope.of_type(LIST))
        shown = "nil"
        for name in scope.of_type(INT):
            shown = f"cons({name}, {shown})"
        for name in scope.of_type(LIST):
            lines.append(f"var digest_{name} = digest({name}, 1);")
            shown = f"cons(digest_{name}, {shown})"
        return "\n".join([*lines, f"return {shown};", ""])


DIGEST = """proc digest(items: int list, sum: int): int {
if (isnil(items)) return sum; else return digest(tail(items), sum * 31 + head(items));
}"""


def generate(random, small=False):
    return Generator(random).program(random.randint(2, 4) if small else random.randint(6, 14))
