"""Infer the types of the forms that make data.

A form that has a `receiver` is copied to a slot whose type is still unknown. It tells its outline
before its parts are read, so that each part is unified where it ends up. Otherwise the type of data
nested n deep would be copied at each of the n levels.
"""

from languages.bitc import expressions as x
from languages.bitc.declarations import Data, Kind
from languages.bitc.display import show_name
from languages.bitc.late_forms import Construct
from languages.bitc.types import Access
from passes.bitc.inference.rules.bindings import Bindings
from passes.bitc.inference.rules.context import Typed
from passes.bitc.inference.solver.terms import WORD, Known, Slot, Unknown, resolve


class DataRules(Bindings):
    def dup(self, e: x.Dup) -> Typed:
        cell = self.solver.fresh()
        node = x.Dup(self.check(e.value, cell.type))
        copied = resolve(cell.type)
        if isinstance(copied, Known) and copied.name == "unboxed":
            return Typed(node, copied.slots[0])
        return Typed(node, Slot(Known("boxed", [cell])))

    def sequence(self, e: x.ArrayOf | x.VectorOf, receiver: Unknown | None = None) -> Typed:
        cell, is_array = self.solver.fresh(), isinstance(e, x.ArrayOf)
        term = Known("array", [cell], len(e.values)) if is_array else Known("vector", [cell])
        if receiver:
            self.solver.copy(term, receiver)
        values = [self.check(value, cell.type, "this element") for value in e.values]
        node = x.ArrayOf(values) if is_array else x.VectorOf(values, self.holes.of(cell.type))
        return Typed(node, Slot(term))

    def make_vector(self, e: x.MakeVector) -> Typed:
        result, cell = self.solver.fresh(), self.solver.fresh()
        length = self.check(e.length, WORD, "this length")
        function = self.check(e.function, Known("fn", [Slot(WORD), result]))
        self.solver.copy(result.type, cell.type)
        return Typed(x.MakeVector(length, function), Slot(Known("vector", [cell])))

    def construct(self, e: Construct, receiver: Unknown | None = None) -> Typed:
        solver, data = self.solver, self.solver.directory.owners[e.constructor]
        variables: dict[str, Slot] = {}
        result = solver.read(data.type, variables)
        for constraint in data.constraints:
            solver.demand_written(constraint, variables)
        if receiver:
            solver.copy(result.type, receiver)
        if data.kind is Kind.OBJECT:
            values = [self.implementation(e.values[0], data, variables)]
        else:
            fields = data.constructor[e.constructor].arguments
            slots = [solver.read(field.type, variables) for field in fields]
            values = self.arguments(slots, e.values, f"'{show_name(e.constructor)}'")
        return Typed(Construct(e.constructor, values, self.holes.of(result.type)), result)

    def implementation(self, e: x.Expr, data: Data, variables: dict[str, Slot]) -> x.Expr:
        struct = self.infer(e)
        for method in data.methods:
            found = self.solver.select(struct.slot, str(method.name), Access.IMPLEMENT, self.unit)
            wanted = self.solver.read(method.type, variables)
            self.solver.copy(found.type, wanted.type, f"the struct's method '{method.name}'")
        return struct.node
