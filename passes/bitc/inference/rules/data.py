"""Infer the types of places, of aliases to them, and of the forms that make data."""

from collections.abc import Sequence

from languages.bitc import expressions as x
from languages.bitc import late_forms as late
from languages.bitc.declarations import Data, Kind
from languages.bitc.display import show_name
from languages.bitc.types import Access
from nanopass import Note, Rejection, at, replace
from passes.bitc.inference.rules.bindings import Bindings, Typed
from passes.bitc.inference.solver.constraints import Demand, part_of
from passes.bitc.inference.solver.conversion import show_term
from passes.bitc.inference.solver.terms import Known, Slot, Term, Unknown, name_of, resolve

BOOL, WORD, UNIT, EXCEPTION = (Known(name) for name in ("bool", "word", "()", "exception"))


class DataRules(Bindings):
    # Arguments, which may be aliases

    def subject(self, e: x.Expr) -> Typed:
        """Like `infer`, where an `ArrayRef` may stand."""
        if not isinstance(e, x.Var):
            return self.infer(e)
        if e.name not in self.locals:
            raise Rejection(f"'{e.name}' is not defined here", e.span)
        slot, types = self.use(self.locals[e.name])
        return Typed(replace(e, at=types) if types else e, slot)

    def arguments(
        self, slots: Sequence[Slot], values: Sequence[x.Expr], title: str
    ) -> list[x.Expr]:
        what = f"this argument of {title}"
        return [self.pass_to(slot, value, what) for slot, value in zip(slots, values, strict=True)]

    def pass_to(self, slot: Slot, e: x.Expr, what: str) -> x.Expr:
        wanted = resolve(slot.type)
        if isinstance(wanted, Unknown) or wanted.name not in ("ByRef", "ArrayRef"):
            return self.check(e, wanted, what)
        with at(e.span):
            if wanted.name == "ByRef":
                place = self.place(e, Access.LEND, "passed ByRef")
                self.solver.alias(place.slot, wanted.slots[0], what)
                return late.Lend(place.node)
            typed = self.subject(e)
            found = resolve(typed.type)
            if isinstance(found, Unknown) or found.name not in ("array", "ArrayRef"):
                shown = show_term(found)
                raise Rejection(f"an ArrayRef aliases an array, but {what} has the type {shown}")
            element = part_of(typed.slot, found.slots[0])
            self.solver.alias(element, wanted.slots[0], f"each element of {what}")
            return late.Slice(typed.node) if found.name == "array" else typed.node

    # Places

    def assign(self, e: x.Assign) -> Typed:
        with at(e.place.span):
            place = self.place(e.place, Access.ASSIGN, "assigned")
            if not self.solver.make_mutable(place.slot):
                raise _immutable(x.unqualified(e.place), self.solver.is_aggregate(place.type))
        value = self.check(e.value, place.type, "the value assigned")
        return Typed(x.Assign(place.node, value), Slot(UNIT))

    def place(self, e: x.Expr, access: Access, fate: str) -> Typed:
        if isinstance(e, x.Qualified):
            typed = self.place(e.value, access, fate)
            self.solver.copy(typed.type, self.read(e.type).type)
            return typed
        if isinstance(e, late.FieldOf):
            typed = self.field(e, access)
        else:
            typed = self.select(e, access) if isinstance(e, x.Select) else self.infer(e)
        if not self.is_place(typed.node):
            raise Rejection(f"only a variable, a field, an element or a 'deref' can be {fate}")
        return typed

    def is_place(self, e: x.Expr) -> bool:
        kinds = x.Var | late.Global | x.Deref | x.Select | x.Index | late.FieldOf
        return isinstance(e, kinds) and e not in self.temporaries

    def part(self, node: x.Expr, slot: Slot, whole: Typed) -> Typed:
        """A part of an unboxed value is a place only if the whole is."""
        if not self.is_place(whole.node) and self.is_unboxed(whole.type):
            self.temporaries.add(node)
        return Typed(node, slot)

    def is_unboxed(self, term: Term) -> bool:
        name = name_of(term)
        return name is not None and not self.solver.directory.is_reference(name)

    def select(self, e: x.Select, access: Access = Access.READ) -> Typed:
        subject = self.subject(e.subject)
        slot = self.solver.select(subject.slot, e.name, access, self.unit)
        data = self.solver.directory.data.get(name_of(subject.type) or "")
        is_lent = data and data.kind is Kind.STRUCT and data.unboxed and e.name in data.method
        if is_lent and not self.is_place(subject.node):
            raise Rejection(
                f"the method '{e.name}' takes its subject ByRef, so that must be a place"
            )
        return self.part(x.Select(subject.node, e.name, self.holes.of(slot.type)), slot, subject)

    def field(self, e: late.FieldOf, access: Access = Access.READ) -> Typed:
        subject, data = self.infer(e.subject), self.solver.directory.owners[e.constructor]
        owner = resolve(self.solver.read(data.type, {}).type)
        self.solver.alias(Slot(subject.type), Slot(owner))
        field = data.constructor[e.constructor].field[e.name]
        if access is Access.LEND and field.bits is not None:
            raise Rejection(f"the bitfield '{e.name}' has no address, so it cannot be passed ByRef")
        assert isinstance(owner, Known)
        return Typed(replace(e, subject=subject.node), self.solver.field_slot(data, owner, field))

    def index(self, e: x.Index) -> Typed:
        subject = self.subject(e.subject)
        sequence = resolve(subject.type)
        if isinstance(sequence, Unknown) and not sequence.numbers:
            sequence = Known("vector", [self.solver.fresh()])
            self.solver.copy(subject.type, sequence)
        if isinstance(sequence, Unknown) or sequence.name not in ("vector", "array", "ArrayRef"):
            shown = show_term(sequence)
            notes = [Note("bitc.string has string_nth")] if shown == "string" else []
            raise Rejection(f"only arrays and vectors can be indexed, not {shown}", notes=notes)
        element = sequence.slots[0]
        slot = part_of(subject.slot, element) if sequence.name == "array" else element
        return self.part(
            x.Index(subject.node, self.check(e.index, WORD, "this index")), slot, subject
        )

    def deref(self, e: x.Deref) -> Typed:
        pointer = self.infer(e.pointer)
        data = self.solver.directory.data.get(name_of(pointer.type) or "")
        if data and not data.unboxed and self.unit.can_open(data):
            return Typed(x.Deref(pointer.node), Slot(Known("unboxed", [Slot(pointer.type)])))
        target = self.solver.fresh()
        self.solver.copy(pointer.type, Known("boxed", [target]), "what 'deref' follows")
        return Typed(x.Deref(pointer.node), target)

    # Making data

    def dup(self, e: x.Dup) -> Typed:
        cell = self.solver.fresh()
        node = x.Dup(self.check(e.value, cell.type))
        copied = resolve(cell.type)
        if isinstance(copied, Known) and copied.name == "unboxed":
            return Typed(node, copied.slots[0])
        return Typed(node, Slot(Known("boxed", [cell])))

    def sequence(self, e: x.ArrayOf | x.VectorOf) -> Typed:
        cell = self.solver.fresh()
        values = [self.check(value, cell.type, "this element") for value in e.values]
        if isinstance(e, x.ArrayOf):
            return Typed(x.ArrayOf(values), Slot(Known("array", [cell], len(values))))
        return Typed(x.VectorOf(values, self.holes.of(cell.type)), Slot(Known("vector", [cell])))

    def make_vector(self, e: x.MakeVector) -> Typed:
        cell = self.solver.fresh()
        length = self.check(e.length, WORD, "this length")
        function = self.check(e.function, Known("fn", [Slot(WORD), cell]))
        copy = self.solver.fresh()
        self.solver.copy(cell.type, copy.type)
        return Typed(x.MakeVector(length, function), Slot(Known("vector", [copy])))

    def construct(self, e: late.Construct) -> Typed:
        solver, data = self.solver, self.solver.directory.owners[e.constructor]
        variables: dict[str, Slot] = {}
        result = solver.read(data.type, variables)
        for each in data.constraints:
            solver.demand(
                Demand(solver, each.trait, [solver.read(t, variables) for t in each.types])
            )
        if data.kind is Kind.OBJECT:
            values = [self.implementation(e.values[0], data, variables)]
        else:
            fields = data.constructor[e.constructor].arguments
            slots = [solver.read(field.type, variables) for field in fields]
            values = self.arguments(slots, e.values, f"'{show_name(e.constructor)}'")
        return Typed(late.Construct(e.constructor, values, self.holes.of(result.type)), result)

    def implementation(self, e: x.Expr, data: Data, variables: dict[str, Slot]) -> x.Expr:
        struct = self.infer(e)
        for method in data.methods:
            found = self.solver.select(struct.slot, str(method.name), Access.IMPLEMENT, self.unit)
            wanted = self.solver.read(method.type, variables)
            self.solver.copy(found.type, wanted.type, f"the struct's method '{method.name}'")
        return struct.node


def title_of(e: x.Expr, otherwise: str) -> str:
    if isinstance(e, x.Var | late.Global | x.Select | late.FieldOf):
        return f"'{show_name(e.name)}'"
    return otherwise


def _immutable(place: x.Expr, is_aggregate: bool) -> Rejection:
    title = title_of(place, "this element" if isinstance(place, x.Index) else "this cell")
    if is_aggregate:
        why = "an array or unboxed struct can be assigned whole only if all its parts are mutable"
    else:
        why = "a type that is written, or that belongs to a global, is mutable only if it says so"
    return Rejection(f"{title} is assigned, but it is not mutable", notes=[Note(why)])
