"""Lay out one function's variables, and the expressions that read them or build plain values."""

from functools import reduce

from languages.core import forms as f
from languages.core.late_forms import GlobalRegion
from languages.core.layout import MAX_SIZE, VECTOR_HEADER
from languages.core.type_of import Types, element_of, target_of
from languages.core.types import ArrayType, SliceType, Type
from languages.low import forms as low
from languages.low.runtime_interface import GLOBAL_REGION
from nanopass import NameSupply, located
from passes.layout import operators
from passes.layout.bits import resize
from passes.layout.places import InBits, InMemory, InVariables, Place, Places
from passes.layout.representation import function_name, integer, zero
from passes.layout.statics import Statics


class Values(Places):
    def __init__(self, statics: Statics, types: Types, names: NameSupply) -> None:
        super().__init__(statics.representation, names)
        self.statics = statics
        self.types = types
        self.variables: dict[str, Place] = {}
        self.regions: dict[str, low.Expr] = {}  # those whose records are in this frame

    def declare(self, name: str, type_: Type, among: list[low.Variable] | None = None) -> Place:
        """Make room for a variable: in a slot, or as Low variables, by default local ones."""
        place: Place
        if self.representation.layout.needs_memory(type_):
            place = InMemory(type_, self.slot(name, self.representation.size(type_)))
        else:
            registers = self.representation.registers(type_)
            names = [name, self.names.claim(f"{name}.length")] if registers[1:] else [name]
            (self.locals if among is None else among).extend(map(low.Variable, names, registers))
            place = InVariables(type_, names[: len(registers)])
        self.variables[name] = place
        return place

    def locate(self, e: f.Expr) -> Place:
        match e:
            case f.Var():
                return self.variables[e.name]
            case f.GlobalVar():
                return InMemory(self.types.of(e), low.StaticAddress(function_name(e.name)))
            case f.Deref():
                return InMemory(target_of(self.types.of(e.pointer)), self.scalar(e.pointer))
            case f.Field():
                whole = self.locate(e.subject)
                return self.member(whole, e.variant, self.types.member(whole.type, e))
            case f.Element():
                return self.element(e)
        place = self.declare(self.names.fresh(), self.types.of(e))
        self.write(place, self.scalars(e))
        return place

    def element(self, e: f.Element) -> Place:
        sequence = self.types.of(e.subject)
        if isinstance(sequence, ArrayType):
            array = self.locate(e.subject)
            assert isinstance(array, InMemory)
            start, offset = array.address, array.offset
        else:
            start = self.scalar(e.subject)
            offset = 0 if isinstance(sequence, SliceType) else VECTOR_HEADER
        type_ = element_of(sequence)
        size = self.representation.size(type_)
        if isinstance(e.index, f.Int) and offset <= offset + e.index.value * size < MAX_SIZE:
            return InMemory(type_, start, offset + e.index.value * size)
        [index_type] = self.representation.registers(self.types.of(e.index))
        index = resize(self.scalar(e.index), index_type, self.word)
        return InMemory(type_, self.plus(start, self.times(index, size)), offset)

    def scalar(self, e: f.Expr) -> low.Expr:
        return self.scalars(e)[0]

    @located
    def scalars(self, e: f.Expr) -> list[low.Expr]:
        """The registers of a value that needs no memory, and that no call or allocation makes."""
        match e:
            case f.Var() if e.name in self.regions:
                return [self.regions[e.name]]
            case f.Var() | f.GlobalVar() | f.Deref() | f.Field() | f.Element():
                return self.read(self.locate(e))
            case f.Int():
                return [integer(self.representation.registers(e.type)[0], e.value)]
            case f.Primitive():
                types = [self.types.of(operand) for operand in e.operands]
                values = [self.scalar(operand) for operand in e.operands]
                return [operators.primitive(self, e.operator, types, values)]
            case f.Bool():
                return [low.Int(low.Type.I32, int(e.value))]
            case f.Float():
                return [low.Float(self.representation.registers(e.type)[0], e.value)]
            case f.Convert():
                source = self.types.of(e.value)
                return [operators.convert(self, self.scalar(e.value), source, e.type)]
            case f.Length():
                pointer, *length = self.scalars(e.subject)
                return length or [self.load_word(pointer)]
            case f.Static() | f.String():
                return [self.statics.constant(e)]
            case f.AddressOf():
                return [self.address_of(self.locate(e.place))]
            case f.SliceOf():
                array = self.locate(e.place)
                assert isinstance(array.type, ArrayType)
                return [self.address_of(array), self.number(array.type.length)]
            case f.Construct():
                return self.packed(e)
            case GlobalRegion():
                return [low.StaticAddress(GLOBAL_REGION)]
        return [zero(type_) for type_ in self.representation.registers(self.types.of(e))]

    def members(self, whole: Place, e: f.Construct) -> list[tuple[Place, f.Expr | int]]:
        """Where each member goes, with its value or its fixed number."""
        given = iter(e.values)
        return [
            (self.member(whole, e.variant, m), next(given) if m.fixed is None else m.fixed)
            for m in self.types.program.data_named[e.data].variant[e.variant].members
        ]

    def fixed(self, place: Place, number: int) -> low.Expr:
        return integer(self.representation.access(place.type).type, number)

    def packed(self, e: f.Construct) -> list[low.Expr]:
        """Small data is the bitwise `or` of its members, each shifted into position."""
        type_ = self.types.of(e)
        if not (registers := self.representation.registers(type_)):
            return []
        constant, parts = 0, []
        for place, value in self.members(InVariables(type_, ["unused"]), e):
            if isinstance(place, InBits):
                bits = self.fixed(place, value) if isinstance(value, int) else self.scalar(value)
                part = place.bits.position(bits, self.representation.access(place.type).type)
                if isinstance(part, low.Int):
                    constant |= part.value
                else:
                    parts.append(part)
        if constant or not parts:
            parts.append(integer(registers[0], constant))
        return [reduce(lambda a, b: low.Binary(low.Operator.OR, registers[0], a, b), parts)]

    def put(self, place: Place, e: f.Expr) -> None:
        """Store the value of `e`, building it in place if it needs memory."""
        if isinstance(e, f.Blank) and isinstance(place, InMemory):
            return
        if not self.representation.layout.needs_memory(place.type):
            self.write(place, self.scalars(e))
            return
        assert isinstance(place, InMemory)
        if isinstance(e, f.ArrayOf):
            size = self.representation.size(e.element)
            for index, value in enumerate(e.values):
                self.put(InMemory(e.element, place.address, place.offset + index * size), value)
        elif isinstance(e, f.Construct):
            self.build(place, e)
        else:
            self.copy(place, self.locate(e))

    def build(self, whole: InMemory, e: f.Construct) -> None:
        members = self.members(whole, e)
        # A bitfield is merged with its neighbours, so they must have a value first.
        units = [p.holder for p, _ in members if isinstance(p, InBits)]
        for unit in {(u.offset, u.access): u for u in units if isinstance(u, low.Load)}.values():
            self.emit(low.Store(unit.access, unit.address, unit.offset, zero(unit.access.type)))
        for place, value in members:
            if isinstance(value, int):
                self.write(place, [self.fixed(place, value)])
            else:
                self.put(place, value)
