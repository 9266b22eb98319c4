"""Evaluate the expressions that hold no call and no statement, by plain recursion."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from languages.core import arithmetic
from languages.core import forms as f
from languages.core.captures import captures_of
from languages.core.forms import Operator, Service
from languages.core.interpreter.values import (
    FOREVER,
    Aggregate,
    Environment,
    Lifetime,
    Place,
    Procedure,
    RegionHandle,
    Storage,
    Value,
    blank,
    construct,
    copy,
    expect,
    load,
    number,
)
from languages.core.late_forms import Closure, GlobalRegion
from languages.core.layout import MAX_SIZE, layout_of
from languages.core.type_of import Types
from languages.core.types import U8, Type
from nanopass import Machine, Stuck, Trap, find
from nanopass.text.printer import to_key

PLACES = (f.Var, f.GlobalVar, f.Deref, f.Field, f.Element)


class Exit(Exception):
    def __init__(self, status: int) -> None:
        self.status = status


@dataclass(slots=True)
class Frame:
    variables: Environment
    stack: Lifetime  # of the cells that live in the frame itself
    opened: list[RegionHandle] = field(default_factory=list)
    guards: int = 0  # try bodies and written regions that are under way
    returning: set[str] = field(default_factory=set)  # labels whose value the function returns


class Operations:
    def __init__(self, program: f.Program, machine: Machine) -> None:
        self.program = program
        self.machine = machine
        self.layout = layout_of(program)
        self.globals = {each.name: [blank(each.type, program)] for each in program.globals}
        self.statics: dict[str, Storage] = {}
        self.static_at: dict[f.Expr, Storage] = {}
        self.operand_types: dict[f.Primitive, Type] = {}

    def note_types(self, function: f.Function) -> None:
        """Numbers carry no type at run time, so each operator's is looked up beforehand."""
        types = Types(self.program, function)
        for e in reversed(find(function, f.Primitive)):  # operands first, so chains stay linear
            first = e.operands[0]
            if isinstance(first, f.Primitive) and first.operator in _KEEP_TYPE:
                self.operand_types[e] = self.operand_types[first]
            else:
                self.operand_types[e] = types.of(first)

    def evaluate(self, e: f.Expr, frame: Frame) -> Value:
        if type(e) is f.Var:
            value = frame.variables[e.name][0]
            return copy(value) if type(value) is Aggregate else value
        if isinstance(e, (f.Int, f.Bool, f.Float)):
            return e.value
        if type(e) is f.Primitive:
            return self.primitive(e, [self.evaluate(operand, frame) for operand in e.operands])
        if isinstance(e, PLACES):
            return copy(load(self.locate(e, frame)))
        if isinstance(e, (f.AddressOf, f.SliceOf)):
            return self.refer(e, self.locate(e.place, frame))
        if isinstance(e, f.Cond):
            return self.evaluate(e.then if self.holds(e.test, frame) else e.otherwise, frame)
        return self.operate(e, [self.evaluate(each, frame) for each in operands_of(e)], frame)

    def holds(self, test: f.Expr, frame: Frame) -> bool:
        return bool(number(self.evaluate(test, frame)))

    def locate(self, e: f.Expr, frame: Frame) -> Place:
        """Where `e` lives; if it is no place, a temporary one that holds its value."""
        if isinstance(e, f.Var):
            return Place(frame.variables[e.name], 0)
        if isinstance(e, f.Field):
            return field_of(self.locate(e.subject, frame), e)
        if isinstance(e, f.Deref):
            return target_of(self.evaluate(e.pointer, frame))
        if isinstance(e, f.Element):
            elements = elements_at(self.locate(e.subject, frame))
            return element_of(elements, self.evaluate(e.index, frame))
        if isinstance(e, f.GlobalVar):
            return Place(self.globals[e.name], 0)
        return Place([self.evaluate(e, frame)], 0)

    def refer(self, e: f.AddressOf | f.SliceOf, place: Place) -> Value:
        return place if isinstance(e, f.AddressOf) else elements_at(place)

    def primitive(self, e: f.Primitive, values: list[Value]) -> Value:
        if type(values[0]) is Storage:
            return (values[0] is values[1]) == (e.operator is Operator.EQ)
        right = number(values[1]) if len(values) == 2 else 0
        return arithmetic.compute(e.operator, self.operand_types[e], number(values[0]), right)

    def operate(self, e: f.Expr, values: list[Value], frame: Frame) -> Value:
        """The value of `e`, given those of `operands_of(e)`."""
        match e:
            case f.Primitive():
                return self.primitive(e, values)
            case f.Length():
                subject = expect(values[0], Storage)
                subject.lifetime.check()
                return len(subject.items)
            case f.Convert():
                return arithmetic.convert(e.type, number(values[0]))
            case f.Construct():
                return construct(self.program.data_named[e.data].variant[e.variant], values)
            case f.New():
                return Storage(values, self.lifetime(e, frame))
            case f.Static() | f.String():
                return self.static_at.get(e) or self.static(e, frame)
            case f.System():
                return self.serve(e.service, values)
            case f.Lambda() | Closure():
                procedure = self.procedure(e, frame)
                self.capture(procedure, e, frame)
                return procedure
            case f.ArrayOf():
                return Aggregate(values)
            case f.NewVector():
                length = expect(values[0], int)
                if length * max(self.layout.extent(e.element).size, 1) > MAX_SIZE:
                    raise Trap("out of memory")
                first = blank(e.element, self.program)
                items = [None] * length if first is None else [copy(first) for _ in range(length)]
                return Storage(list(items), self.lifetime(e, frame))
            case GlobalRegion():
                return RegionHandle(FOREVER)
            case f.Blank():
                return blank(e.type, self.program)
        return None

    def lifetime(self, e: f.New | f.NewVector | f.Lambda | Closure, frame: Frame) -> Lifetime:
        if e.region is None and not isinstance(e, f.NewVector) and e.on_stack:
            return frame.stack
        if e.region is None or e.region == f.GLOBAL_REGION:
            return FOREVER
        lifetime = expect(frame.variables[e.region][0], RegionHandle).lifetime
        lifetime.check()
        return lifetime

    def static(self, e: f.Static | f.String, frame: Frame) -> Storage:
        """Equal constants are one cell, as they are in compiled code."""
        if isinstance(e, f.Static):
            items = [self.evaluate(e.value, frame)]
        else:
            items = list(e.text.encode() if e.element is U8 else map(ord, e.text))
        self.static_at[e] = self.statics.setdefault(to_key(e), Storage(items, FOREVER))
        return self.static_at[e]

    def procedure(self, e: f.Lambda | Closure, frame: Frame) -> Procedure:
        code = e if isinstance(e, f.Lambda) else self.program.function_named[e.function]
        return Procedure(code, self.lifetime(e, frame))

    def capture(self, procedure: Procedure, e: f.Lambda | Closure, frame: Frame) -> None:
        if isinstance(e, Closure):
            params = self.program.function_named[e.function].captures
            for param, value in zip(params, e.captures, strict=True):
                procedure.environment[param.name] = [self.evaluate(value, frame)]
            return
        procedure.environment = {name: frame.variables[name] for name in captures_of(e)}

    def serve(self, service: Service, values: list[Value]) -> Value:
        if service is Service.EXIT:
            raise Exit(expect(values[0], int))
        if service is Service.READ_BYTE:
            self.machine.stdout.flush()
            return (self.machine.stdin.read(1) or [-1])[0]
        if service is Service.COPY_BYTES:
            to, source = expect(values[0], Storage), expect(values[2], Storage)
            to_start, source_start, count = (expect(values[i], int) for i in (1, 3, 4))
            _run_of(to, to_start, count)
            to.items[to_start : to_start + count] = _run_of(source, source_start, count)
            return None
        stream = self.machine.stdout if values[0] == 1 else self.machine.stderr
        if service is Service.WRITE_BYTES:
            text = expect(values[1], Storage)
            stream.write(bytes(expect(byte, int) for byte in _run_of(text, 0, len(text.items))))
        else:
            value = expect(values[1], int)
            stream.write(bytes([value]) if service is Service.WRITE_BYTE else b"%d" % value)
        return None


_KEEP_TYPE = set(Operator) - {*f.COMPARISONS, Operator.FLOAT_BITS}


def operands_of(e: f.Expr) -> Sequence[f.Expr]:
    if isinstance(e, (f.Atom, f.Lambda, Closure)):
        return ()
    return [child for child in e.children() if isinstance(child, f.Expr)]


def target_of(pointer: Value) -> Place:
    if isinstance(pointer, Place):
        return pointer
    cell = expect(pointer, Storage)
    return Place(cell.items, 0, cell.lifetime)


def field_of(subject: Place, e: f.Field) -> Place:
    data = expect(load(subject), Aggregate)
    for position, member in enumerate(data.variant.members if data.variant else ()):
        if member.name == e.member:
            return Place(data.items, position, subject.lifetime, member)
    raise Stuck(f"it took '{e.member}' from a value that is no '{e.variant}'", e.span)


def elements_at(subject: Place) -> Storage:
    value = load(subject)
    if isinstance(value, Aggregate):
        return Storage(value.items, subject.lifetime)
    return expect(value, Storage)


def element_of(elements: Storage, index: Value) -> Place:
    position = expect(index, int)
    if not 0 <= position < len(elements.items):
        raise Stuck(f"it took element {position} of {len(elements.items)} without a check")
    return Place(elements.items, position, elements.lifetime)


def _run_of(vector: Storage, start: int, count: int) -> list[Value]:
    vector.lifetime.check()
    if start + count > len(vector.items):
        raise Stuck("it copied bytes beyond the end of a vector")
    return vector.items[start : start + count]
