"""What `e.name` is, once the type of e is known: a field, a method, a tag's test or a length."""

from languages.bitc.declarations import Data, Field, Kind, Unit
from languages.bitc.display import show_name
from languages.bitc.types import SEQUENCES, Access
from nanopass import Note, Rejection, did_you_mean
from passes.bitc.inference.solver.export import describe, show_term
from passes.bitc.inference.solver.slots import Slots
from passes.bitc.inference.solver.terms import (
    BOOL,
    CONST,
    WORD,
    Known,
    Slot,
    name_of,
    resolve,
    resolve_flag,
)


def member_of(solver: Slots, subject: Slot, name: str, access: Access, unit: Unit) -> Slot:
    """`unit` is where the selection is written."""
    if name_of(subject.type) in SEQUENCES and name == "length" and access is Access.READ:
        return Slot(WORD)
    owner, is_body = resolve(subject.type), False
    if isinstance(owner, Known) and owner.name == "unboxed":
        owner, is_body = resolve(owner.slots[0].type), True
    if not isinstance(owner, Known) or owner.name not in solver.directory.data:
        raise _no_such_member(subject, name, None)
    data = solver.directory.data[owner.name]
    is_method = name in data.method and not is_body
    if access is Access.IMPLEMENT and (data.unboxed or not is_method):
        shown = show_term(subject.type)
        raise Rejection(f"the object needs a boxed struct with a method '{name}', not {shown}")
    if is_method:
        if access not in (Access.CALL, Access.IMPLEMENT):
            raise Rejection(f"the method '{name}' can only be called")
        return solver.field_slot(data, owner, data.method[name])
    if not unit.can_open(data):
        problem = f"only '{data.sealed_by}' and its providers can select from"
        raise Rejection(f"{problem} '{show_name(data.name)}', which is opaque")
    if data.common_field(name):
        fields = [constructor.field[name] for constructor in data.constructors]
        field = next((each for each in fields if each.fixed is not None), fields[0])
        check_access(field, access)
        slot = solver.field_slot(data, owner, field)
        return part_of(subject, slot) if data.unboxed or is_body else slot
    if data.tested_by(name) and access is Access.READ:
        return Slot(BOOL)
    raise _no_such_member(subject, name, data)


def check_access(field: Field, access: Access) -> None:
    if access is Access.LEND and field.bits is not None:
        raise Rejection(f"the bitfield '{field.name}' has no address, so it cannot be passed ByRef")


def part_of(whole: Slot, part: Slot) -> Slot:
    """A part of an unboxed value is constant if the whole is."""
    return Slot(part.type, CONST) if resolve_flag(whole.flag) is CONST else part


def _no_such_member(subject: Slot, name: str, data: Data | None) -> Rejection:
    (shown,), notes = describe(Slot(subject.type))
    known = [word for leg in data.constructors for word in leg.field] if data else []
    hint = did_you_mean(name, known) if name not in known else ""
    if name in known and data and data.kind is not Kind.STRUCT:
        notes.append(Note("select it in the leg of a 'switch' for its constructor"))
    elif name_of(subject.type) == "boxed":
        notes.append(Note("a boxed value needs 'deref' first"))
    return Rejection(f"{shown} has no field '{name}'{hint}", notes=notes)
