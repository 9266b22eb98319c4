"""Infer the types of places, of assignments to them, and of the arguments that alias them."""

from collections.abc import Sequence

from languages.bitc import expressions as x
from languages.bitc import late_forms as late
from languages.bitc.declarations import Kind
from languages.bitc.types import ALIASING, SEQUENCES, Access
from nanopass import Note, Rejection, at, replace
from passes.bitc.inference.rules.context import Context, Typed, title_of
from passes.bitc.inference.solver.export import show_term
from passes.bitc.inference.solver.members import check_access, part_of
from passes.bitc.inference.solver.terms import (
    UNIT,
    WORD,
    Known,
    Slot,
    Term,
    Unknown,
    name_of,
    resolve,
)


class Places(Context):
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
        """Check `e` as what initialises a parameter or a variable."""
        wanted = resolve(slot.type)
        if isinstance(wanted, Unknown) or wanted.name not in ALIASING:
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
        elif isinstance(e, x.Select):
            typed = self.select(e, access)
        else:
            typed = self.infer(e)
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
        check_access(field, access)
        assert isinstance(owner, Known)
        return Typed(replace(e, subject=subject.node), self.solver.field_slot(data, owner, field))

    def index(self, e: x.Index) -> Typed:
        subject = self.subject(e.subject)
        sequence = resolve(subject.type)
        if isinstance(sequence, Unknown) and not sequence.numbers:
            sequence = Known("vector", [self.solver.fresh()])
            self.solver.copy(subject.type, sequence)
        if isinstance(sequence, Unknown) or sequence.name not in SEQUENCES:
            shown = show_term(sequence)
            notes = [Note("bitc.string has string_nth")] if shown == "string" else []
            raise Rejection(f"only arrays and vectors can be indexed, not {shown}", notes=notes)
        element = sequence.slots[0]
        slot = part_of(subject.slot, element) if sequence.name == "array" else element
        index = self.check(e.index, WORD, "this index")
        return self.part(x.Index(subject.node, index), slot, subject)

    def deref(self, e: x.Deref) -> Typed:
        pointer = self.infer(e.pointer)
        data = self.solver.directory.data.get(name_of(pointer.type) or "")
        if data and not data.unboxed and self.unit.can_open(data):
            return Typed(x.Deref(pointer.node), Slot(Known("unboxed", [Slot(pointer.type)])))
        target = self.solver.fresh()
        self.solver.copy(pointer.type, Known("boxed", [target]), "what 'deref' follows")
        return Typed(x.Deref(pointer.node), target)


def _immutable(place: x.Expr, is_aggregate: bool) -> Rejection:
    title = title_of(place, "this element" if isinstance(place, x.Index) else "this cell")
    if is_aggregate:
        why = "an array or unboxed struct can be assigned whole only if all its parts are mutable"
    else:
        why = "a type that is written, or that belongs to a global, is mutable only if it says so"
    return Rejection(f"{title} is assigned, but it is not mutable", notes=[Note(why)])
