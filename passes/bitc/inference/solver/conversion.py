"""Convert between the types that programs hold and the terms that inference works on."""

from collections.abc import Callable, Sequence

from languages.bitc.declarations import Data, Field
from languages.bitc.display import show_type
from languages.bitc.types import (
    MAX_TYPE_SIZE,
    UNIT,
    UNSTATED,
    ArrayType,
    FunctionType,
    Type,
    TypeVariable,
    named,
)
from nanopass import Note, Rejection
from passes.bitc.inference.solver.terms import (
    CONST,
    YES,
    Known,
    Slot,
    Term,
    Unknown,
    resolve,
    resolve_flag,
    too_large,
)
from passes.bitc.inference.solver.unifier import Mismatch, Unifier, equate_flags


class Converter(Unifier):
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
        if type_.name != "mutable":
            length = type_.length if isinstance(type_, ArrayType) else 0
            return Slot(Known(type_.name, slots, length))
        inner = slots[0]
        is_written = not isinstance(type_.arguments[0], TypeVariable)
        if is_written and self.is_aggregate(inner.type) and not self.make_mutable(inner):
            shown = show_type(type_.arguments[0])
            raise Rejection(f"{shown} can be mutable only if each of its parts is")
        return Slot(inner.type, YES)

    def field_slot(self, data: Data, owner: Known, field: Field) -> Slot:
        slot = self.read(field.type, dict(zip(data.parameters, owner.slots, strict=False)))
        return slot if field.fixed is None else Slot(slot.type)

    def make_mutable(self, slot: Slot) -> bool:
        """Demand that the slot can be assigned whole. Says whether it can."""
        term = resolve(slot.type)
        if not (isinstance(term, Known) and self.is_aggregate(term)):
            return equate_flags(slot.flag, YES)
        if resolve_flag(slot.flag) is YES:
            return True  # it was a mutable variable before it became an aggregate
        self.count_work()
        parts = term.slots
        if data := self.directory.data.get(term.name):
            fields = [field for leg in data.constructors for field in leg.arguments]
            parts = [self.field_slot(data, term, field) for field in fields]
        is_const = resolve_flag(slot.flag) is CONST
        return not is_const and False not in [self.make_mutable(part) for part in parts]

    def copy(self, found: Term, wanted: Term, what: str = "this") -> None:
        """Demand that a value of one type can be copied to a slot of another."""
        try:
            self.unify(found, wanted, copying=True)
        except Mismatch as mismatch:
            raise disagreement(what, Slot(found), Slot(wanted), mismatch) from None
        self.settle()

    def alias(self, found: Slot, wanted: Slot, what: str = "this") -> None:
        """Demand that two slots are the same in every way."""
        try:
            self.equate_slots(found, wanted)
        except Mismatch as mismatch:
            raise disagreement(what, found, wanted, mismatch) from None
        self.settle()


class Exporter:
    """Writes terms as types. `unknown` says what stands for each one that is still open."""

    def __init__(self, unknown: Callable[[Unknown], Type], with_flags: bool = False) -> None:
        self.unknown = unknown
        self.with_flags = with_flags
        self.done: dict[Known, Type] = {}

    def slot(self, slot: Slot) -> Type:
        type_ = self.term(slot.type)
        is_marked = self.with_flags and resolve_flag(slot.flag) is YES
        return named("mutable", type_) if is_marked else type_

    def term(self, term: Term) -> Type:
        term = resolve(term)
        if isinstance(term, Unknown):
            return self.unknown(term)
        if term not in self.done:
            self.done[term] = self.known(term)
            if self.done[term].size > MAX_TYPE_SIZE:
                raise too_large()
        return self.done[term]

    def known(self, term: Known) -> Type:
        if term.name == "fn":
            *params, result = [self.term(slot.type) for slot in term.slots]
            return FunctionType(params, result)
        arguments = [self.slot(slot) for slot in term.slots]
        if term.name == "array":
            return ArrayType(arguments[0], term.length)
        return UNIT if term.name == "()" else named(term.name, *arguments)


def variable_name(number: int) -> str:
    return f"'{chr(ord('a') + number % 26)}{number // 26 or ''}"


def describe(*slots: Slot) -> tuple[list[str], list[Note]]:
    """The slots' types as a user would write them, and what is known of their variables."""
    names: dict[Unknown, Type] = {}
    exporter = Exporter(
        lambda u: names.setdefault(u, TypeVariable(variable_name(len(names)))), True
    )
    texts = []
    for slot in slots:
        term = resolve(slot.type)
        is_number = isinstance(term, Unknown) and term.numbers
        texts.append(_kind_of(term) if is_number else show_type(exporter.slot(slot))[:300])
    notes = [Note(f"{name.name} is {_kind_of(u)}") for u, name in names.items() if u.numbers]
    return texts, notes


def show_term(term: Term) -> str:
    (text,), _ = describe(Slot(term))
    return text


def _kind_of(number: Term) -> str:
    is_float = isinstance(number, Unknown) and number.numbers[0].is_float
    return "some float type" if is_float else "some integer type"


def disagreement(what: str, found: Slot, wanted: Slot, mismatch: Mismatch) -> Rejection:
    (has, needs), notes = describe(found, wanted)
    has = has if has.startswith("some ") else f"the type {has}"
    reasons: Sequence[Note] = [Note(mismatch.reason)] if mismatch.reason else []
    return Rejection(f"{what} has {has}, but {needs} is needed", notes=[*reasons, *notes])
