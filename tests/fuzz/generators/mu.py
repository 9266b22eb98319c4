"""Random Mu programs that pass every check, end, and print what they work out.

The generator knows the type in each register as it goes, as the checks do. Functions call only
earlier ones, and loops count down. A few programs end in a trap, which must also be the same
everywhere.
"""

REGISTERS = ["EAX", "EBX", "ECX", "EDX", "ESI", "EDI"]
CONDITIONS = ["=", "!=", "<", "<=", ">", ">="]
NUMBERS = [0, 1, -1, 2, 3, 7, 127, 128, 255, 256, -129, 65537, 2**31 - 1, -(2**31), 0xDEADBEEF]
INT, CHAR = ("int",), ("char",)
SCALARS = ("int", "char", "offset", "address")


def generate(random, small=False):
    return _Program(random, small).text()


def spell(type):
    if len(type) == 1:
        return type[0]
    count = f" {type[2]}" if type[0] == "array" and type[2] is not None else ""
    return f"({type[0]} {spell(type[1])}{count})"


class _Program:
    def __init__(self, random, small):
        self.random = random
        self.names = ["f0", "main"] if small else ["f0", "f1", "f2", "main"]
        self.statements = 4 if small else 14  # at the top of each function
        self.products, self.choices, self.globals, self.functions = {}, {}, {}, []
        self.types = [INT, INT, CHAR, ("array", CHAR, 5), ("offset", INT), ("ref", INT)]

    def text(self):
        lines = []
        for number in range(4):
            lines += self.declare_type(f"t{number}")
        for number in range(4):
            self.globals[f"g{number}"] = type = self.random.choice(self.types)
            lines.append(f"var g{number} : {spell(type)} = {self.initialiser(type)}")
        for name in self.names:
            function = _Function(self, name)
            lines += function.text()
            self.functions.append(function)
        return "\n".join(lines) + "\n"

    def declare_type(self, name):
        random = self.random
        keyword = random.choice(["type", "type", "choice"])
        fields = {f"m{index}": random.choice(self.types) for index in range(random.randint(1, 3))}
        (self.products if keyword == "type" else self.choices)[name] = fields
        element = random.choice([*self.types, (name,)])
        self.types += [(name,), ("array", element, random.choice([3, 3, 4, 20]))]
        self.types.append(("ref", random.choice([(name,), ("array", element, None)])))
        members = [f"  {field} : {spell(type)}" for field, type in fields.items()]
        return [f"{keyword} {name} [", *members, "]"]

    def initialiser(self, type):
        if type in (INT, CHAR):
            return str(self.random.choice(NUMBERS) if type == INT else self.random.randrange(256))
        if type[:2] == ("array", CHAR):
            return '"' + "mu\\n"[: self.random.choice([0, 1, 4])] + '"'
        if fields := self.products.get(type[0]):
            return f"%{type[0]}({', '.join(map(self.initialiser, fields.values()))})"
        return "0"


class _Function:
    def __init__(self, program, name):
        self.program, self.random, self.name = program, program.random, name
        self.lines, self.labels, self.made = [], [], 0
        self.named = {}  # the register variables, by register and type
        self.held = {}  # the type that each register is known to hold
        self.busy = set()  # the registers that the statement being made already uses
        self.inputs, self.outputs = [], []
        if name != "main":
            self.choose_header()
        on_stack = {name: type for name, type, register in self.outputs if not register}
        self.variables = program.globals | dict(self.inputs) | on_stack

    def choose_header(self):
        random, types = self.random, self.program.types
        self.inputs = [(f"in{index}", random.choice(types)) for index in range(random.randrange(8))]
        self.outputs = [(name, type, None) for name, type in self.inputs if random.random() < 0.3]
        self.outputs += [
            (f"out{n}", random.choice(types), None) for n in range(random.randrange(3))
        ]
        for register in random.sample(REGISTERS[:4], random.randrange(3)):
            self.outputs.append((f"out-{register}", random.choice([INT, CHAR]), register))
        random.shuffle(self.outputs)

    def text(self):
        for _ in range(3):
            self.declare(self.random.choice(self.program.types))
        self.statements(self.program.statements)
        self.busy = set()
        self.call(*self.program.functions[-1:])  # so that no function is dead code
        for _, type, register in self.outputs:
            if register and self.held.get(register) != type:
                self.emit(f"{self.write(type, register)} <- copy {self.random.randrange(256)}")
        header = [f"{name} : {spell(type)}" for name, type in self.inputs]
        header += ["->"] * bool(self.outputs)
        header += [f"{n}{f'/{r}' if r else ''} : {spell(type)}" for n, type, r in self.outputs]
        registers = [f"  var {n}/{r} : {spell(type)}" for (r, type), n in self.named.items()]
        return [" ".join(["fn", self.name, *header, "["]), *registers, *self.lines, "]"]

    def emit(self, line):
        self.lines.append("  " * (len(self.labels) + 1) + line)

    def fresh(self, stem):
        self.made += 1
        return f"{stem}{self.made}"

    def declare(self, type):
        name = self.fresh("v")
        self.emit(f"var {name} : {spell(type)}")
        self.variables[name] = type
        return name

    # Operands. Making one may emit statements, but never a brace, a jump or a call.

    def write(self, type, register=None):
        """A register variable that the next statement writes."""
        usable = REGISTERS[:4] if type == CHAR else REGISTERS
        register = register or self.random.choice([r for r in usable if r not in self.busy])
        self.busy.add(register)
        self.held[register] = type
        return self.named.setdefault((register, type), f"r{len(self.named)}")

    def register(self, type=INT):
        """A register variable that holds a value."""
        ready = [r for r in REGISTERS if self.held.get(r) == type and r not in self.busy]
        if ready:
            return self.write(type, self.random.choice(ready))
        name = self.write(type)
        self.emit(f"{name} <- copy {self.literal(type)}")
        return name

    def literal(self, type=INT):
        return str(self.random.choice(NUMBERS) if type == INT else self.random.randrange(256))

    def number(self, in_memory=True):
        kind = self.random.randrange(4 if in_memory else 3)
        if kind == 3:
            return self.memory(INT)
        return self.literal() if kind == 0 else self.register(INT if kind == 1 else CHAR)

    def paths(self, type, depth=3):
        """The types inside a type, each with the steps that lead to it."""
        yield type, []
        fields = self.program.products.get(type[0], {})
        inside = [(None, type[1])] if type[0] == "array" else fields.items()
        for field, inner in inside if depth else []:
            for found, steps in self.paths(inner, depth - 1):
                yield found, [(field, inner), *steps]

    def memory(self, wanted):
        routes = [
            (name, steps)
            for name, type in self.variables.items()
            for found, steps in self.paths(type)
            if found == wanted
        ]
        return self.follow(*self.random.choice(routes)) if routes else self.declare(wanted)

    def follow(self, place, steps, register=None):
        for field, type in steps:
            register = register or self.random.choice([r for r in REGISTERS if r not in self.busy])
            self.busy.add(register)
            step = f"get {place}, %{field}" if field else f"advance {place}, {self.offset(type)}"
            place = "*" + self.write(("address", type), register)
            self.emit(f"{place[1:]} <- {step}")
        return place

    def offset(self, element):
        if self.random.random() < 0.2:
            return "0"
        busy = set(self.busy)
        index = self.write(INT)
        self.emit(
            f"{index} <- copy {self.random.choices([0, 1, 2, -1, 2**30], [*[300] * 3, 1, 1])[0]}"
        )
        self.busy = set(busy)
        offset = self.write(("offset", element))
        self.emit(f"{offset} <- index {index}, %size({spell(element)})")
        self.busy = busy
        return offset

    def value(self, type):
        if type == INT:
            return self.number()
        if type == CHAR and self.random.random() < 0.5:
            return self.literal(CHAR)
        return "0" if type[0] == "ref" and self.random.random() < 0.2 else self.memory(type)

    # Statements

    def statements(self, count):
        makers = [self.arithmetic, self.divide, self.copy, self.choice, self.heap, self.call]
        makers += [self.show, self.show, self.arithmetic]
        makers += [self.conditional, self.loop] * (len(self.labels) < 2)
        for _ in range(count):
            self.busy = set()
            self.random.choice(makers)()

    def arithmetic(self):
        operator = self.random.choice(["add", "sub", "subtract", "and", "or", "xor", "mul", "not"])
        in_memory = operator != "mul" and self.random.random() < 0.5
        output = self.memory(INT) if in_memory else self.register()
        operand = "" if operator == "not" else self.number(not in_memory)
        self.emit(f"{output} <- {operator} {operand}")
        self.emit(f"print {output}")

    def divide(self):
        self.busy |= {"EAX", "EDX"}
        divisor = self.memory(INT) if self.random.random() < 0.5 else self.register()
        self.emit(f"{divisor} <- or {self.random.choice([1, 2, 6])}")
        quotient, remainder = self.write(INT, "EAX"), self.write(INT, "EDX")
        self.emit(f"{quotient} <- copy {self.literal()}")
        self.emit(f"{quotient}, {remainder} <- idiv {divisor}")
        self.emit(f"print {quotient}")
        self.emit(f"print {remainder}")

    def copy(self):
        type = self.random.choice(self.program.types)
        if type in (INT, CHAR):
            source = self.number() if type == INT else self.register()
            between = self.write(type)
            self.emit(f"{between} <- copy {source}")
            self.emit(f"{self.memory(type)} <- copy {between}")
        elif type[0] not in SCALARS:
            self.emit(f"{self.memory(type)} <- copy {self.value(type)}")

    def choice(self):
        for name, variants in self.program.choices.items():
            variant, type = self.random.choice(list(variants.items()))
            self.busy = set()
            choice = self.memory((name,))
            self.emit(f"{choice} <- wrap %{variant}, {self.value(type)}")
            output = self.memory(type)
            self.emit(f"{output} <- unwrap {choice}, %{variant}")
            self.emit(f"compare {choice}, %{self.random.choice(list(variants))}")
            self.report_flags()

    def heap(self):
        type = self.random.choice([each for each in self.program.types if each[0] == "ref"])
        known = [name for name, each in self.variables.items() if each == type]
        ref, target = self.random.choice(known) if known else self.declare(type), type[1]
        self.emit(f"compare {ref}, 0")
        self.emit("{")
        self.emit("break-if !=")
        self.emit(f"{ref} <- alloc {self.random.randint(3, 9) if target[-1] is None else ''}")
        self.emit("}")
        register = self.random.choice(REGISTERS)
        pointer = self.write(("address", target), register)
        self.emit(f"{pointer} <- deref {ref}")
        found, steps = self.random.choice(list(self.paths(target)))
        place = self.follow("*" + pointer, steps, register)
        if found == INT:
            self.emit(f"{place} <- add {self.literal()}")
        self.show_place(place, found)
        if self.random.random() < 0.3:
            self.emit(f"free {ref}")

    def call(self, callee=None):
        if not self.program.functions or len(self.labels) > 1:
            return
        callee = callee or self.random.choice(self.program.functions)
        inputs = []
        for _, type in callee.inputs:
            crowded = len(self.busy) > 2
            inputs.append(self.declare(type) if crowded else self.value(type))
        outputs, taken = [], {register for _, _, register in callee.outputs}
        for _, type, register in callee.outputs:
            spare = [r for r in REGISTERS if r not in taken and self.held.get(r) == type]
            if register or (spare and type[0] in SCALARS):
                taken.add(register or spare[0])
                outputs.append(self.write(type, register or spare[0]))
                continue
            known = [v for v, each in self.variables.items() if each == type and v not in outputs]
            outputs.append(self.random.choice(known) if known else self.declare(type))
        arrow = f"{', '.join(outputs)} <- " if outputs else ""
        self.emit(f"{arrow}{callee.name} {', '.join(inputs)}")
        for output, (_, type, _) in zip(outputs, callee.outputs, strict=True):
            if type == INT or output not in self.variables:
                self.emit(f"print {output}")

    def show(self):
        name, type = self.random.choice(list(self.variables.items()))
        found, steps = self.random.choice(list(self.paths(type)))
        self.show_place(self.follow(name, steps), found)
        for register in REGISTERS:
            if self.held.get(register) in (INT, CHAR) and self.random.random() < 0.4:
                self.emit(f"print {self.named[register, self.held[register]]}")

    def show_place(self, place, type):
        if type[:2] == ("array", CHAR):
            self.emit(f"write 1, {place}, 3")
        elif type[0] in ("array", *SCALARS):
            shown = self.write(INT)
            self.emit(f"{shown} <- {'length' if type[0] == 'array' else 'copy'} {place}")
            self.emit(f"print {shown}")

    def report_flags(self):
        self.emit("{")
        self.emit(f"break-if {self.random.choice(CONDITIONS)}")
        self.emit('print "not taken\\n"')
        self.emit("}")

    def block(self, opening, closing):
        label, variables, before = self.fresh("b"), dict(self.variables), dict(self.held)
        self.emit(f"{label}: {{")
        self.labels.append(label)
        opening()
        entered = dict(self.held)
        self.statements(3)
        closing()
        self.labels.pop()
        self.emit("}")
        self.variables = variables
        self.held = {r: t for r, t in self.held.items() if before.get(r) == entered.get(r) == t}

    def conditional(self):
        left = self.register()
        self.emit(f"compare {left}, {self.number()}")

        def opening():
            for _ in range(self.random.randint(1, 2)):
                if self.random.random() < 0.3:
                    self.emit(f"{left} <- copy {self.literal()}")
                self.emit(f"break-if {self.random.choice(CONDITIONS)} {self.labels[-1]}")

        self.block(opening, lambda: None)

    def loop(self):
        counter = self.fresh("count")
        self.emit(f"var {counter} : int")
        self.held = {}

        def closing():
            self.emit(f"{counter} <- add 1")
            self.emit(f"compare {counter}, {self.random.randint(1, 3)}")
            self.emit("loop-if <")

        self.block(lambda: None, closing)
