"""Lay out the expressions that become statements in Low: calls and allocations."""

from collections.abc import Sequence

from languages.arithmetic import align
from languages.core import forms as f
from languages.core.forms import Service
from languages.core.late_forms import Closure, GlobalRegion
from languages.core.layout import HEAP_ALIGNMENT, VECTOR_HEADER
from languages.core.type_of import as_function
from languages.low import forms as low
from nanopass import located
from passes.layout import allocation
from passes.layout.places import InMemory, InVariables, Place
from passes.layout.representation import function_name
from passes.layout.values import Values


class Computations(Values):
    @located
    def compute(self, e: f.Expr, place: Place) -> None:
        """Evaluate `e` into a new variable."""
        name = place.names[0] if isinstance(place, InVariables) and place.names else None
        if isinstance(e, f.Call | f.Apply | f.System):
            self.call(e, name)
        elif name and isinstance(e, f.New):
            type_ = self.types.of(e.value)
            self.cell(name, e, self.representation.size(type_))
            self.put(InMemory(type_, low.Var(name)), e.value)
        elif name and isinstance(e, f.NewVector):
            length, size = self.scalar(e.length), self.representation.size(e.element)
            allocation.allocate_vector(self, name, self.region(e.region), length, size)
        elif name and isinstance(e, Closure):
            self.closures({name: e})
        else:
            self.put(place, e)

    def region(self, name: str | None) -> low.Expr:
        return self.scalar(GlobalRegion() if name in (None, f.GLOBAL_REGION) else f.Var(str(name)))

    def cell(self, name: str, e: f.New | Closure, size: int) -> None:
        size = align(max(size, 1), HEAP_ALIGNMENT)  # even an empty cell has its own address
        if e.on_stack:
            self.emit(low.Set(name, self.slot(name, size)))
        else:
            allocation.allocate(self, name, self.region(e.region), self.number(size))

    def closures(self, group: dict[str, Closure]) -> None:
        """All are allocated before any is filled, since they may capture each other."""
        codes = self.types.program.function_named
        for name, e in group.items():
            if e.captures:
                self.cell(name, e, self.representation.layout.closure_record(codes[e.function])[1])
            else:
                self.emit(low.Set(name, self.statics.closure(e.function)))
        for name, e in group.items():
            if e.captures:
                self.store_word(low.Var(name), 0, low.CodeAddress(function_name(e.function)))
            places = self.captured(low.Var(name), codes[e.function])
            for place, value in zip(places, e.captures, strict=True):
                self.put(place, value)

    def captured(self, record: low.Expr, code: f.Function) -> list[Place]:
        offsets, _ = self.representation.layout.closure_record(code)
        pairs = zip(code.captures, offsets, strict=True)
        return [InMemory(capture.type, record, offset) for capture, offset in pairs]

    def arguments(self, values: Sequence[f.Expr]) -> list[low.Expr]:
        return [register for value in values for register in self.scalars(value)]

    def target(self, e: f.Call | f.Apply) -> tuple[low.Direct | low.Indirect, list[low.Expr]]:
        """The callee and its arguments. A closure's code gets the closure before the others."""
        if isinstance(e, f.Call):
            return low.Direct(function_name(e.function)), self.arguments(e.arguments)
        signature, registers = as_function(self.types.of(e.closure)), self.representation.registers
        params = [self.word, *(each for param in signature.params for each in registers(param))]
        arguments = self.arguments([e.closure, *e.arguments])
        result = self.representation.result(signature.result)
        return low.Indirect(self.load_word(arguments[0]), params, result), arguments

    def call(self, e: f.Call | f.Apply | f.System, destination: str | None) -> None:
        if not isinstance(e, f.System):
            return self.emit(low.Call(destination, *self.target(e)))
        values = self.arguments(e.arguments)
        if e.service is Service.COPY_BYTES:
            to, from_ = (self.plus(self.plus(*values[i : i + 2]), VECTOR_HEADER) for i in (0, 2))
            return self.emit(low.Copy(to, from_, values[4]))
        if e.service is Service.WRITE_BYTES:
            values[1:] = self.plus(values[1], VECTOR_HEADER), self.load_word(values[1])
        return self.emit(low.Call(destination, low.Direct(f"%{e.service.value}"), values))
