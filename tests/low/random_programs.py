"""Random Low programs that end, do nothing undefined, and print much of what they compute.

    random_program(seed, word_size) -> Program

They mix all types, operators and accesses with loops, switches, slots, static data, regions, and
direct, indirect and tail calls with more arguments than a machine has registers. They never print
an address, so the output does not depend on the target.
"""

import random

from languages.low import forms as f
from languages.low.arithmetic import wrap
from languages.low.forms import Access, Change, Operator, Type
from languages.low.type_of import CONVERSIONS, RESULT_TYPES

I32, I64 = Type.I32, Type.I64
BLOCK = 64  # bytes in each block of memory that the program reads and writes
INTEGERS = [0, 1, -1, 2, 3, 4, 7, 8, 10, 16, 127, 255, 256, 65535, -128, 1000003, 1 << 31, 1 << 63]
FLOATS = [0.0, 1.0, -1.0, 0.5, 2.25, -1024.0, 65536.0, 2.0**100]
DIVISIONS = (Operator.DIV, Operator.DIV_U, Operator.REM, Operator.REM_U)
SHIFTS = (Operator.SHL, Operator.SHR, Operator.SHR_U)


def random_program(seed, word_size, functions=4, statements=8):
    chance, word = random.Random(seed), f.word_type(word_size)
    made = []
    for number in range(functions):
        params = chance.choices(list(Type), k=chance.choice([0, 1, 2, 3, 9, 20]))
        result = chance.choice([*Type, I32, None])
        made.append(_Maker(chance, word, made).function(f"f{number}", params, result, statements))
    made.append(_Maker(chance, word, made).function("main", [], I32, statements))
    table = f.StaticData("table", 8 * len(made), [f.CodeAddress(each.name) for each in made])
    block = f.StaticData("block", BLOCK, [f.Bytes(chance.randbytes(BLOCK // 2))])
    return f.Program("main", word, [block, table], made)


def number(type_, value):
    return f.Float(type_, float(value)) if type_.is_float else f.Int(type_, wrap(value, type_))


def apply(operator, type_, left, constant):
    return f.Binary(operator, type_, left, number(type_, constant))


def runtime(name, *arguments, into=None):
    return f.Call(into, f.Direct(name), arguments)


class _Maker:
    """Makes one function, which calls only those made before it."""

    def __init__(self, chance, word, callees):
        self.chance, self.word, self.callees = chance, word, list(callees)
        self.locals, self.labels = [], []
        self.calls_left, self.loop_depth = 3, 0

    def function(self, name, param_types, result, statements):
        self.result = result
        params = [f.Variable(f"p{n}", type_) for n, type_ in enumerate(param_types)]
        self.visible = list(params)
        self.heap = f.Var(self.local(self.word).name)
        body = self.fill_memory()
        for type_ in Type:
            body.append(self.define(type_, self.constant(type_)))
        body += self.statements(statements, 3)
        if name == "main":
            for callee in self.callees:
                body += self.call_of(callee)
        body += [self.show(f.Var(each.name), each.type) for each in self.visible[-6:]]
        slots = [f.Slot("region", 32), f.Slot("block", BLOCK)]
        return f.Function(name, params, result, [*body, *self.leave()], self.locals, slots)

    def fill_memory(self):
        region, size = f.SlotAddress("region"), number(self.word, BLOCK)
        return [
            f.Store(Access.I64, region, 0, number(I64, 0)),
            f.Store(Access.I64, region, 8, number(I64, 0)),
            runtime("%allocate", region, size, into=self.heap.name),
            f.Copy(self.heap, f.StaticAddress("block"), size),
            f.Copy(f.SlotAddress("block"), self.heap, size),
        ]

    def local(self, type_):
        self.locals.append(f.Variable(f"v{len(self.locals)}", type_))
        return self.locals[-1]

    def define(self, type_, value):
        self.visible.append(self.local(type_))
        return f.Set(self.visible[-1].name, value)

    def constant(self, type_):
        return number(type_, self.chance.choice(FLOATS if type_.is_float else INTEGERS))

    def value(self, type_, depth=2):
        roll = self.chance.random()
        if depth == 0 or roll < 0.25:
            names = [each.name for each in self.visible if each.type is type_]
            if self.chance.random() < 0.25:
                return self.constant(type_)
            return f.Var(self.chance.choice(names[-2:] if self.chance.random() < 0.6 else names))
        if roll < 0.4:
            access = self.chance.choice([each for each in Access if each.type is type_])
            return f.Load(access, *self.address(depth - 1))
        return self.unary(type_, depth - 1) if roll < 0.55 else self.binary(type_, depth - 1)

    def address(self, depth):
        base = self.chance.choice([self.heap, f.SlotAddress("block"), f.StaticAddress("block")])
        if self.chance.random() < 0.5:
            index = apply(Operator.AND, I32, self.value(I32, depth), 3)
            index = index if self.word is I32 else f.Unary(Change.EXTEND_U, I64, index)
            index = apply(Operator.ADD, self.word, index, self.chance.randrange(2))
            scaled = apply(Operator.MUL, self.word, index, self.chance.choice([1, 2, 3, 4, 8]))
            base = f.Binary(Operator.ADD, self.word, base, scaled)
        if self.chance.random() < 0.4:
            base = apply(Operator.ADD, self.word, base, self.chance.randrange(12))
        return base, self.chance.randrange(12)

    def unary(self, type_, depth):
        """A float becomes an integer only by a test, or when it is known to be small: NaNs
        differ in their bits from one machine to the next."""
        change, source = self.chance.choice(
            [(c, source) for c, pairs in CONVERSIONS.items() for source, to in pairs if to is type_]
        )
        if source.is_float and not type_.is_float:
            small = f.Unary(Change.EXTEND16, I32, self.value(I32, depth))
            operand = apply(Operator.DIV, source, f.Unary(Change.TO_FLOAT, source, small), 3)
            return f.Unary(change, type_, operand)
        return f.Unary(change, type_, self.value(source, depth))

    def binary(self, result, depth):
        compares = result is I32 and self.chance.random() < 0.3
        operator, type_ = self.chance.choice(
            [
                key
                for key, to in RESULT_TYPES.items()
                if to is result and key[0].compares == compares
            ]
        )
        left = self.value(type_, depth)
        right = self.constant(type_) if self.chance.random() < 0.4 else self.value(type_, depth)
        if operator in SHIFTS:
            right = apply(Operator.AND, type_, right, 8 * type_.size - 1)
        is_safe = type_.is_float or (isinstance(right, f.Int) and right.value not in (0, -1))
        if operator in DIVISIONS and not is_safe:
            right = apply(Operator.OR, type_, apply(Operator.AND, type_, right, -5), 1)
        return f.Binary(operator, type_, left, right)

    def show(self, value, type_):
        if type_.is_float:
            bits = f.Unary(Change.BITS, I32 if type_.size == 4 else I64, value)
            is_number = f.Binary(Operator.EQ, type_, value, value)
            return f.If(is_number, [self.show(bits, bits.type)], [])
        wide = value if type_ is I64 else f.Unary(Change.EXTEND, I64, value)
        digits = runtime("%write-int", number(I32, 1), wide)
        return f.Block("show", [digits, runtime("%write-byte", number(I32, 1), number(I32, 10))])

    def statements(self, count, depth):
        return [s for _ in range(count) for s in self.statement(depth)]

    def nested(self, depth):
        visible = len(self.visible)
        body = self.statements(self.chance.randrange(5), depth - 1)
        del self.visible[visible:]
        return body

    def statement(self, depth):
        simple = [self.temporary, self.temporary, self.assignment, self.store, self.output]
        compound = [self.conditional, self.switch, self.loop, self.block]
        kind = self.chance.choice([*simple, self.call, self.jump, *(compound if depth else [])])
        return kind(depth)

    def temporary(self, _):
        type_ = self.chance.choice([I32, I64, *Type])
        return [self.define(type_, self.value(type_, self.chance.randrange(4)))]

    def assignment(self, _):
        variable = self.chance.choice(self.visible)
        return [f.Set(variable.name, self.value(variable.type, self.chance.randrange(3)))]

    def store(self, _):
        access = self.chance.choice(list(Access))
        value = self.value(access.type)
        store = f.Store(access, *self.address(1), value)
        if access.type.is_float:
            return [f.If(f.Binary(Operator.EQ, access.type, value, value), [store], [])]
        return [store]

    def output(self, _):
        type_ = self.chance.choice([I32, I64, *Type])
        return [self.show(self.value(type_), type_)]

    def conditional(self, depth):
        test = self.value(I32)
        if self.chance.random() < 0.5:
            return [f.If(test, self.nested(depth), self.nested(depth))]
        type_ = self.chance.choice(list(Type))
        joined = self.local(type_)
        arms = [[*self.nested(depth), f.Set(joined.name, self.value(type_, 1))] for _ in range(2)]
        self.visible.append(joined)
        return [f.If(test, *arms)]

    def switch(self, depth):
        type_, first = self.chance.choice([I32, I64]), self.chance.choice([0, -3, *INTEGERS])
        step = self.chance.choice([1, 1, 2, 1000])
        keys = [wrap(first + step * n, type_) for n in self.chance.sample(range(8), 8)]
        subject = apply(Operator.MUL, type_, apply(Operator.AND, type_, self.value(type_), 7), step)
        cases = [
            f.Case([keys.pop() for _ in range(self.chance.randrange(3))], self.nested(depth))
            for _ in range(self.chance.randint(1, 4))
        ]
        return [f.Switch(type_, apply(Operator.ADD, type_, subject, first), cases)]

    def labelled(self, depth, jumps):
        label = f"l{len(self.labels)}"
        self.labels.append([jump(label) for jump in jumps])
        body = self.nested(depth)
        self.labels.pop()
        return label, body

    def block(self, depth):
        return [f.Block(*self.labelled(depth, [f.Break]))]

    def loop(self, depth):
        counter = f.Var(self.local(I32).name)
        self.loop_depth += 1
        label, body = self.labelled(depth, [f.Break, f.Continue])
        self.loop_depth -= 1
        stop = f.If(
            apply(Operator.GE, I32, counter, self.chance.randrange(5)), [f.Break(label)], []
        )
        count = f.Set(counter.name, apply(Operator.ADD, I32, counter, 1))
        return [f.Set(counter.name, number(I32, 0)), f.Loop(label, [stop, count, *body])]

    def jump(self, _):
        if self.labels:
            jump = [self.chance.choice(self.chance.choice(self.labels))]
        elif self.chance.random() < 0.2:
            jump = [f.Abort("as planned")] if self.chance.random() < 0.2 else self.leave()
        else:
            return []
        return [f.If(apply(Operator.AND, I32, self.value(I32), 1), jump, [])]

    def call(self, _):
        if not self.callees or self.calls_left <= 0 or self.loop_depth > 1:
            return []
        self.calls_left -= 1 + self.loop_depth
        return self.call_of(self.chance.choice(self.callees))

    def call_of(self, function):
        callee, arguments = self.callee(function)
        if function.result is None or self.chance.random() < 0.2:
            return [f.Call(None, callee, arguments)]
        self.visible.append(self.local(function.result))
        return [f.Call(self.visible[-1].name, callee, arguments)]

    def callee(self, function):
        types = [param.type for param in function.params]
        offset = self.word.size * self.callees.index(function)
        stored = f.Load(Access(self.word.value), f.StaticAddress("table"), offset)
        code = self.chance.choice([None, None, stored, f.CodeAddress(function.name)])
        callee = f.Indirect(code, types, function.result) if code else f.Direct(function.name)
        return callee, [self.value(type_, 1) for type_ in types]

    def leave(self):
        """The heap block goes with the region, so what is returned is read from elsewhere."""
        heap, self.heap = self.heap, f.SlotAddress("block")
        alike = [each for each in self.callees if each.result is self.result]
        if alike and self.chance.random() < 0.6:
            last = f.TailCall(*self.callee(self.chance.choice(alike)))
        else:
            last = f.Return(self.value(self.result) if self.result else None)
        self.heap = heap
        return [runtime("%release", f.SlotAddress("region")), last]
