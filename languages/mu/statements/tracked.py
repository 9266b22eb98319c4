"""Mu in which a register is read only at the type that was last written to it."""

from typing import NamedTuple

from languages.mu.effects import registers_read, registers_written
from languages.mu.flow import Point, solve
from languages.mu.forms import Function, Program, Return
from languages.mu.operands import InRegister, Register, title
from languages.mu.rules import for_each_function
from languages.mu.statements.well_typed import WELL_TYPED
from languages.mu.types import Type, spell
from nanopass import Note, Rejection


class Write(NamedTuple):
    """Both fields are None for what a register holds on entry."""

    type: Type | None
    place: InRegister | None


# Each register's possible last writes. Two of different types are enough to refuse every read, so
# no more are kept, and the analysis takes linear time.
Contents = dict[Register, tuple[Write, ...]]


def registers_hold_their_types(function: Function, program: Program) -> None:
    """On every path to a read of `x/R`, the last write to R had x's type."""
    entry: Contents = dict.fromkeys(Register, (Write(None, None),))
    for point, contents in solve(function, entry, _after, _join):
        for read in registers_read(point.statement, function, program):
            writes = contents[read.register]
            for write in writes:
                if write.type is not read.type:
                    raise _misread(read, write, point, always=len(writes) == 1)


def _after(point: Point, contents: Contents) -> Contents:
    for place in registers_written(point.statement):
        contents = contents | {place.register: (Write(place.type, place),)}
    return contents


def _join(old: Contents, new: Contents) -> Contents:
    merged = dict(old)
    for register, known in old.items():
        if len(known) == 1:
            others = [write for write in new[register] if write.type is not known[0].type]
            merged[register] = (*known, *others[:1])
    return merged


def _misread(read: InRegister, write: Write, point: Point, always: bool) -> Rejection:
    verb = "returned" if isinstance(point.statement, Return) else "read"
    register = read.register.value
    start = f"{title(read)} is {verb} here, but{'' if always else ' on some path'}"
    if write.place is None:
        return Rejection(f"{start} nothing has been written to {register}", read.span)
    return Rejection(
        f"{start} {register} holds a value of type {spell(write.place.type)},"
        f" not {spell(read.type)}",
        read.span,
        [Note(f"{register} is written here, as {title(write.place)}", write.place.span)],
    )


REGISTERS_HOLD_THEIR_TYPES = for_each_function(registers_hold_their_types)

TRACKED = WELL_TYPED.extend(
    "mu-tracked",
    "A register is read only at the type last written to it.",
    require=[REGISTERS_HOLD_THEIR_TYPES],
)
