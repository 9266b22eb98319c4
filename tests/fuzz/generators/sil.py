"""Random SIL programs that end, and that lean on the odd corners of its names and closures.

Programs are simply typed, which is why they end: a value is data or a function, and only functions
are applied. Data may hold closures, so their environments show in the output. There are few
spellings, so that definitions and parameters keep shadowing each other.
"""

from dataclasses import dataclass, field, replace

DATA = "data"
UNARY = (DATA, DATA)
TYPES = [DATA, DATA, DATA, UNARY, UNARY, (DATA, UNARY), (UNARY, DATA), (UNARY, UNARY)]
SPELLINGS = ["a", "b", "c", "env", "x'", "n_1"]
OPEN = "outer"  # only ever a data parameter, so a definition may leave it open

FIX = r"fix = #f -> (\s -> s s) (\s -> f (\v -> s s v))"
STRINGS = ['""', '"a"', r'"hi\n"', r'"\0\"é"']


@dataclass(frozen=True)
class Meaning:
    type: object
    position: int  # of the outermost parameter that it depends on; lambdas count from 0
    needs_open: bool = False


@dataclass(frozen=True)
class Scope:
    names: dict = field(default_factory=dict)
    depth: int = 0
    wall: int = 0  # parameters before this position are hidden by a `#`
    has_open: bool = False  # a parameter spelt OPEN is in reach, or will be at each use

    def visible(self, type_):
        return [
            name
            for name, meaning in self.names.items()
            if meaning.type == type_ and meaning.position >= self.wall
            if self.has_open or not meaning.needs_open
        ]

    def with_parameter(self, name, type_):
        names = {**self.names, name: Meaning(type_, self.depth)}
        return Scope(names, self.depth + 1, self.wall, self.has_open or name == OPEN)


def generate(random, small=False):
    generator = Generator(random)
    most = 2 if small else 4
    definitions, scope = generator.definitions(random.randint(2, most + 2), Scope(), 3)
    results = [generator.expression(DATA, scope, 4) for _ in range(random.randint(2, most))]
    return "\n".join([FIX, *definitions, f"main = [{', '.join(results)}]"]) + "\n"


class Generator:
    def __init__(self, random):
        self.random = random

    def definitions(self, count, scope, size):
        lines = []
        for _ in range(count):
            name, type_ = self.random.choice(SPELLINGS), self.random.choice(TYPES)
            needs_open = scope.has_open or self.random.random() < 0.25
            body = self.expression(type_, replace(scope, has_open=needs_open), size)
            annotation = " : any thing" if self.random.random() < 0.1 else ""
            lines.append(f"{name}{annotation} = {body}")
            position = scope.wall if scope.depth else float("inf")
            meaning = Meaning(type_, position, needs_open)
            scope = replace(scope, names={**scope.names, name: meaning})
        return lines, scope

    def expression(self, type_, scope, size):
        names = scope.visible(type_)
        if type_ == DATA and scope.has_open and OPEN not in scope.names:
            names.append(OPEN)
        if names and self.random.random() < (0.8 if size <= 0 else 0.2):
            return self.random.choice(names)
        own = self.data if type_ == DATA else self.function
        if size <= 0:
            return own(type_, scope, 0)
        makers = [own, own, own, self.application, self.application, self.conditional, self.let]
        return self.random.choice(makers)(type_, scope, size - 1)

    def application(self, type_, scope, size):
        argument = self.random.choice([DATA, DATA, UNARY])
        function = self.expression((argument, type_), scope, size)
        return f"({function} {self.expression(argument, scope, size)})"

    def conditional(self, type_, scope, size):
        test, then, otherwise = (self.expression(t, scope, size) for t in (DATA, type_, type_))
        return f"(if {test} then {then} else {otherwise})"

    def let(self, type_, scope, size):
        definitions, scope = self.definitions(self.random.randint(0, 2), scope, size)
        return f"(let {' '.join(definitions)} in {self.expression(type_, scope, size)})"

    def function(self, type_, scope, size):
        if type_ == (UNARY, UNARY) and self.random.random() < 0.4:
            return f"${self.random.choice([0, 1, 2, 3])}"
        mark = "\\"
        if self.random.random() < 0.2:
            mark, scope = "#", replace(scope, wall=scope.depth, has_open=False)
        params = []
        while not params or (type_ != DATA and self.random.random() < 0.6):
            parameter, type_ = type_
            params.append(self.random.choice(SPELLINGS + [OPEN] * 3 * (parameter == DATA)))
            scope = scope.with_parameter(params[-1], parameter)
        return f"({mark}{' '.join(params)} -> {self.expression(type_, scope, size)})"

    def data(self, type_, scope, size):
        random = self.random
        if size <= 0:
            return random.choice(["0", "0", "1", "2", "9", "40", "[]", random.choice(STRINGS)])

        def part(of=DATA):
            return self.expression(of, scope, size)

        makers = [
            lambda: f"{{{part()}, {part()}}}",
            lambda: f"{{{part()}, 0}}",
            lambda: f"[{', '.join(part() for _ in range(random.randint(1, 3)))}]",
            lambda: f"({random.choice(['left', 'right'])} {part()})",
            lambda: f"({random.choice(['left', 'right', 'trace'])} {part(random.choice(TYPES))})",
            lambda: f"({random.choice(['0', '12', '{3, 1}', *STRINGS])} {part()})",
            lambda: f"(${random.choice([5, 17, 40])} (\\n -> {{n, 0}}) {part()})",
            lambda: self.recursion(scope, size),
        ]
        if random.random() < 0.03:
            return self.many_pairs(scope)
        return random.choice(makers)()

    def many_pairs(self, scope):
        """Enough of them in a row, as a list or as lets, that the compiler makes a table."""
        random, count = self.random, self.random.randint(30, 40)
        sizes = [int(random.random() < 0.05) for _ in range(count)]
        items = [self.expression(DATA, scope, size) for size in sizes]
        if random.random() < 0.5:
            return f"[{', '.join(items)}]"
        start = self.expression(DATA, scope, 0)
        links = [f"p{n + 1} = {{{item}, p{n}}}" for n, item in enumerate(items)]
        return f"(let p0 = {start} {' '.join(links)} in {{p{random.randrange(count)}, p{count}}})"

    def recursion(self, scope, size):
        """A walk down a short list, which ends because the body cannot name `go`."""
        inner = scope.with_parameter("go", None).with_parameter("rest", DATA)
        step = self.expression(DATA, inner, size - 1)
        again = self.random.choice([f"{{{step}, go (right rest)}}", "go (right rest)"])
        items = ", ".join(self.expression(DATA, scope, 0) for _ in range(self.random.randint(0, 3)))
        return f"(fix (\\go rest -> if rest then {again} else {step}) [{items}])"
