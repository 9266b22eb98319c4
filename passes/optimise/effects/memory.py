"""Which reads a write may change, judged by types: Core has no casts between pointers.

A number in one member is never changed by a write to another member, to an element, or to a value
of another type. An address may point at any place of its type, and whole data overlaps anything.
"""

from collections.abc import Hashable

from languages.core import forms as f
from languages.core.effects import effects_of
from languages.core.flow import expressions_of
from languages.core.type_of import Types
from languages.core.types import AddressType, ArrayType, DataType

# In tuples, so that no variable's name is one of them.
ANY_WRITE, WHOLE_WRITE = ("any write",), ("write of data",)
_ANYWHERE, _BY_ADDRESS = ("anywhere",), ("by address",)


def read_by(place: f.Expr, types: Types) -> list[Hashable]:
    """The parts of memory whose versions the place's value depends on."""
    type_, kind = types.of(place), _kind(place, types)
    if isinstance(type_, DataType | ArrayType):
        return [ANY_WRITE]
    return [WHOLE_WRITE, (type_, _BY_ADDRESS), (type_, _ANYWHERE if kind == _BY_ADDRESS else kind)]


def written_by(s: f.Stmt, types: Types) -> list[Hashable]:
    if isinstance(s, f.Assign) and not isinstance(types.root(s.place), f.Var):
        type_ = types.of(s.place)
        if isinstance(type_, DataType | ArrayType):
            return [ANY_WRITE, WHOLE_WRITE]
        return [ANY_WRITE, (type_, _ANYWHERE), (type_, _kind(s.place, types))]
    for e in expressions_of(s):
        if isinstance(e, (f.Call, f.Apply, f.System)) and f.Effect.WRITE in effects_of(e, types):
            return [ANY_WRITE, WHOLE_WRITE]
    return []


def _kind(place: f.Expr, types: Types) -> Hashable:
    match place:
        case f.Field(member=name) | f.GlobalVar(name):
            return name
        case f.Deref(pointer) if isinstance(types.of(pointer), AddressType):
            return _BY_ADDRESS
    return (place.form.tag,)
