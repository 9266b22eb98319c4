"""Read written types as slots, and make the three demands on them: assign, copy and alias."""

from languages.bitc.declarations import Data, Field
from languages.bitc.display import show_type
from languages.bitc.types import UNSTATED, ArrayType, Type, TypeVariable
from nanopass import Note, Rejection
from passes.bitc.inference.solver.export import describe
from passes.bitc.inference.solver.terms import CONST, YES, Known, Slot, Term, resolve, resolve_flag
from passes.bitc.inference.solver.unifier import Mismatch, Unifier, equate_flags


class Slots(Unifier):
    def read(self, type_: Type, variables: dict[str, Slot]) -> Slot:
        """The slot that a written type describes. New type variables are added to `variables`."""
        if type_ is UNSTATED:
            return self.fresh()
        if isinstance(type_, TypeVariable):
            if type_.name not in variables:
                variables[type_.name] = self.fresh()
            return variables[type_.name]
        slots = [self.read(argument, variables) for argument in type_.arguments]
        if type_.name == "const":
            return Slot(slots[0].type, CONST)
        if type_.name == "mutable":
            return self.read_mutable(type_.arguments[0], slots[0])
        length = type_.length if isinstance(type_, ArrayType) else 0
        return Slot(Known(type_.name, slots, length))

    def read_mutable(self, written: Type, slot: Slot) -> Slot:
        is_aggregate = self.is_aggregate(slot.type) and not isinstance(written, TypeVariable)
        if is_aggregate and not self.make_mutable(slot):
            raise Rejection(f"{show_type(written)} can be mutable only if each of its parts is")
        return Slot(slot.type, YES)

    def field_slot(self, data: Data, owner: Known, field: Field) -> Slot:
        slot = self.read(field.type, dict(zip(data.parameters, owner.slots, strict=False)))
        return slot if field.fixed is None else Slot(slot.type)

    def make_mutable(self, slot: Slot) -> bool:
        """Demand that the slot can be assigned whole. Says whether it can."""
        term, flag = resolve(slot.type), resolve_flag(slot.flag)
        if not (isinstance(term, Known) and self.is_aggregate(term)):
            return equate_flags(flag, YES)
        if flag is YES or flag is CONST:
            return flag is YES  # a `mutable 'a` stays so, whatever 'a turns out to be
        self.count_work()
        parts = term.slots
        if data := self.directory.data.get(term.name):
            fields = [field for leg in data.constructors for field in leg.arguments]
            parts = [self.field_slot(data, term, field) for field in fields]
        answers = [self.make_mutable(part) for part in parts]
        return all(answers)

    def copy(self, found: Term, wanted: Term, what: str = "this") -> None:
        """Demand that a value of one type can be copied to a slot of another."""
        try:
            self.unify(found, wanted, copying=True)
        except Mismatch as mismatch:
            raise _disagreement(what, Slot(found), Slot(wanted), mismatch) from None
        self.settle()

    def alias(self, found: Slot, wanted: Slot, what: str = "this") -> None:
        """Demand that two slots are the same in every way."""
        try:
            self.equate_slots(found, wanted)
        except Mismatch as mismatch:
            raise _disagreement(what, found, wanted, mismatch) from None
        self.settle()


def _disagreement(what: str, found: Slot, wanted: Slot, mismatch: Mismatch) -> Rejection:
    (has, needs), notes = describe(found, wanted)
    has = has if has.startswith("some ") else f"the type {has}"
    reasons = [Note(mismatch.reason)] if mismatch.reason else []
    return Rejection(f"{what} has {has}, but {needs} is needed", notes=[*reasons, *notes])
