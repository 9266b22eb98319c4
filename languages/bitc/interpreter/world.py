"""What all the functions of a running program share."""

from functools import cached_property

from languages.bitc.declarations import Constructor, Field, Kind
from languages.bitc.interpreter.operations import Function, Operations, wrapping
from languages.bitc.interpreter.values import Cell, Place, Record, Thrown, Value
from languages.bitc.late_forms import Image
from languages.bitc.monomorphic.instantiated import directory_in
from languages.bitc.monomorphic.representation import Representation
from languages.bitc.primitives import BAD_INDEX
from languages.bitc.types import BOOL, EXCEPTION, Type, range_of
from nanopass import Machine


class World:
    def __init__(self, image: Image, machine: Machine) -> None:
        self.image = image
        self.machine = machine
        self.directory = directory_in(image)
        self.operations = Operations(machine, self.directory.is_reference)
        self.globals: dict[str, Cell] = {each.name: [None] for each in image.definitions}
        self.constants: dict[object, Value] = {}  # those that are one object however often made

    @cached_property
    def representation(self) -> Representation:
        return Representation(self.image, self.machine.options.word_size)

    def string(self, text: str) -> Value:
        return self.constants.setdefault(text, [ord(each) for each in text])

    def is_aggregate(self, type_: Type) -> bool:
        data = self.directory.data.get(type_.name)
        return data.unboxed if data else type_.name in ("array", "unboxed")

    def maker(self, type_: Type, constructor: Constructor) -> Function:
        """The function that a constructor is."""
        fixed = {f.name: f.fixed for f in constructor.fields if f.name and f.fixed is not None}
        fields = [(str(each.name), narrowing(each)) for each in constructor.arguments]

        def make(*values: Value) -> Record:
            cells: dict[str, Cell] = {name: [value] for name, value in fixed.items()}
            for (name, narrow), value in zip(fields, values, strict=True):
                cells[name] = [narrow(value) if narrow else value]
            return Record(constructor.name, cells)

        data = self.directory.data.get(type_.name)
        if data is None or data.unboxed:
            return make
        if fields or data.kind is Kind.STRUCT:
            return lambda *values: [make(*values)]
        only = self.constants.setdefault((type_, constructor.name), [make()])
        return lambda: only

    def element(self, sequence: list[Value], index: int) -> Place:
        if index >= len(sequence):
            constructor = self.directory.data[EXCEPTION.name].constructor[BAD_INDEX]
            raise Thrown(self.maker(EXCEPTION, constructor)())
        return sequence, index


def narrowing(field: Field) -> Function | None:
    """For a bitfield, what storing does to a value."""
    is_narrow = field.bits is not None and field.type is not BOOL
    return wrapping(range_of(field.type.name, field.bits or 0)) if is_narrow else None
