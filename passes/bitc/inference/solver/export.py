"""Write terms as types: for the typed program, and for errors."""

from collections.abc import Callable

from languages.bitc.display import show_type
from languages.bitc.types import MUTABLE, UNIT, Cell, Type, TypeVariable, from_head, named
from nanopass import Note
from passes.bitc.inference.solver.terms import (
    YES,
    Flag,
    Known,
    Slot,
    Term,
    Unknown,
    resolve,
    resolve_flag,
)
from passes.bitc.limits import check_size

Mark = Callable[[Type, Flag], Type]  # writes a slot, given its type and its flag


def unmarked(type_: Type, flag: Flag) -> Type:
    return type_


def as_written(type_: Type, flag: Flag) -> Type:
    return named("mutable", type_) if resolve_flag(flag) is YES else type_


def as_cell(type_: Type, flag: Flag) -> Type:
    written = flag_as_type(flag)
    return type_ if written is UNIT else Cell(type_, written)


def flag_as_type(flag: Flag) -> Type:
    flag = resolve_flag(flag)
    if flag.name:
        return TypeVariable(flag.name)
    return MUTABLE if flag is YES else UNIT


class Exporter:
    """`unknown` says what stands for each term that is still open."""

    def __init__(self, unknown: Callable[[Unknown], Type], mark: Mark) -> None:
        self.unknown = unknown
        self.mark = mark
        self.done: dict[Known, Type] = {}

    def slot(self, slot: Slot) -> Type:
        return self.mark(self.term(slot.type), slot.flag)

    def term(self, term: Term) -> Type:
        term = resolve(term)
        if isinstance(term, Unknown):
            return self.unknown(term)
        if term not in self.done:
            if term.name == "fn":  # whose own flags are no part of its type
                arguments = [self.term(slot.type) for slot in term.slots]
            else:
                arguments = [self.slot(slot) for slot in term.slots]
            self.done[term] = check_size(from_head(term.head, arguments))
        return self.done[term]


def variable_name(number: int) -> str:
    return f"'{chr(ord('a') + number % 26)}{number // 26 or ''}"


def describe(*slots: Slot) -> tuple[list[str], list[Note]]:
    """The slots' types as a user would write them, and what is known of their variables."""
    names: dict[Unknown, Type] = {}

    def name_for(unknown: Unknown) -> Type:
        return names.setdefault(unknown, TypeVariable(variable_name(len(names))))

    exporter, texts = Exporter(name_for, as_written), []
    for slot in slots:
        term = resolve(slot.type)
        if isinstance(term, Unknown) and term.numbers:
            texts.append(_kind_of(term))
        else:
            texts.append(show_type(exporter.slot(slot))[:300])
    numeric = [unknown for unknown in names if unknown.numbers]
    return texts, [Note(f"{names[each].name} is {_kind_of(each)}") for each in numeric]


def show_term(term: Term) -> str:
    (text,), _ = describe(Slot(term))
    return text


def _kind_of(number: Unknown) -> str:
    return "some float type" if number.numbers[0].is_float else "some integer type"
