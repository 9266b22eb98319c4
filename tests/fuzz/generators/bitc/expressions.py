"""Random expressions of a given type. The blocks and calls in them come from `statements.py`."""

from tests.fuzz.generators.bitc.data import BOOL, INT32, WIDTHS, WORD, Data, Variable, scalar

_FLOATS = ["double", "float"]


class Expressions(Data):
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

        if self.random.random() < 0.3:
            binders = [self.recursion, self.pair_pattern, self.polymorphic_local, self.optional]
            return self.random.choice(binders)(type_, depth - 1)
        kind = self.random.choice(
            ["if", "block", "try", "label", "switch", "call", "apply", "twice"]
        )
        unions = [(text, own) for text, own, _ in self.paths() if own.kind in ("union", "repr")]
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
            return self.integer_switch(type_, depth - 1)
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

    def integer_switch(self, type_, depth):
        """Its keys are dense enough for a table, or sparse enough for a search."""
        subject = scalar(self.random.choice([*WIDTHS]))
        span, count = self.random.choice([(5, 3), (12, 8), (120, 8)])
        keys = [str(key) for key in self.random.sample(range(span), count)]
        groups = [", ".join(keys[start : start + 2]) for start in range(0, count, 2)]
        legs = [f"case {group} in {{ {self.value(type_, 0)} }}" for group in groups]
        last = f"otherwise {{ {self.value(type_, depth)} }}"
        return f"switch {{ n = {self.value(subject, depth)} % {span} }} {' '.join(legs)} {last}"

    def with_variables(self, variables, type_, depth):
        size = len(self.scope)
        self.scope += variables
        value = self.value(type_, depth)
        del self.scope[size:]
        return value

    def recursion(self, type_, depth):
        """Two closures that call each other, in tail position or not, and may be passed on."""
        one, two, step = self.name("r"), self.name("r"), self.name("s")
        onward = self.random.choice(
            [f"{one}(n - 1, {step}(a))", f"{step}({one}(n - 1, a))", f"call({one}, n - 1, a)"]
        )
        params = f"(n : int32, a : {type_.text})"
        first = f"{one} = lambda{params} if n <= 0 then a else {two}(n, {step}(a))"
        self.repeats *= 2
        made = f"def {step} = {self.closure(type_, type_, depth)}"
        self.repeats //= 2
        start = f"{one}({self.random.randint(0, 2)}, {self.value(type_, depth)})"
        return f"{{ {made}; letrec {{ {first}; {two} = lambda{params} {onward} }} in {start} }}"

    def pair_pattern(self, type_, depth):
        parts = [Variable(self.name("h"), own) for own in (type_, self.type(1))]
        pattern = ", ".join(f"{part.text} : {part.type.text}" for part in parts)
        values = ", ".join(self.value(part.type, depth) for part in parts)
        return f"let {{ ({pattern}) = ({values}) }} in {self.with_variables(parts, type_, depth)}"

    def polymorphic_local(self, type_, depth):
        """A closure that is used at two types."""
        name, test = self.name("pick"), self.name("t")
        uses = [
            f"{name}({self.value(own, depth)}, {self.value(own, 0)})"
            for own in (self.type(1), type_)
        ]
        made = f"def {test} = {self.value(BOOL, 0)}; def {name}(a, b) = choose({test}, a, b)"
        return f"{{ {made}; show({uses[0]}); {uses[1]} }}"

    def optional(self, type_, depth):
        """Once `maybe` is inlined, each of its branches leads to one leg."""
        name, own = self.name("o"), self.type(1)
        subject = f"maybe({self.value(BOOL, depth)}, {self.value(own, depth)})"
        some = self.with_variables([Variable(f"{name}.value", own)], type_, depth)
        none = self.value(type_, 0)
        return f"switch {{ {name} = {subject} }} case some in {{ {some} }} otherwise {{ {none} }}"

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
                choice, source = random.random(), random.choice([*WIDTHS, *2 * _FLOATS])
                if choice < 0.3:
                    return f"(convert({values([scalar(source)])}) : {type_.text})"
                if choice < 0.4:
                    return f"{random.choice(['negate', 'abs'])}({values([type_])})"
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
            case "union" | "repr":
                name, fields = random.choice(parts)
                is_called = fields or type_.kind == "repr"
                return f"{name}({values([own for _, own, _ in fields])})" if is_called else name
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
        if type_ == WORD and random.random() < 0.1:
            return f"sizeof({self.type().text})"
        if depth <= 0:
            least = -(1 << bits - 1) if type_.text[0] == "i" else 0
            edges = [least, least + (1 << bits) - 1, least + random.getrandbits(bits)]
            return f"({random.choice([0, 1, 2, 7, 100, *edges])} : {type_.text})"
        left = self.value(type_, depth - 1)
        operator = random.choice([*"++-*&|^/%", "<<", ">>", "~", "convert", "float", "constant"])
        if operator == "float":  # scaled down, so that it fits again however it was rounded
            scaled = f"(convert({left}) : {random.choice(_FLOATS)}) * 0.75"
            return f"(convert({scaled}) : {type_.text})"
        if operator == "constant":
            divisors = [1, 2, 3, 7, 10, 64, 1 << bits - 2, (1 << bits - 1) - 1]
            sign = random.choice([1, -1]) if type_.text[0] == "i" else 1
            return f"({left} {random.choice('/%*')} ({sign * random.choice(divisors)}))"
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
