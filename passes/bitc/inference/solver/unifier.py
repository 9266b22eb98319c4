"""Unification, in its two strengths: equality, and the looser *copy compatibility*.

A copy of a value is new storage, so it may be mutable where the original is not. Copying therefore
ignores the flags inside unboxed types. What lies beneath a reference is shared, and must be equal.
"""

from collections.abc import Sequence

from languages.bitc.literals import fits
from languages.bitc.resolved.directory import Directory
from languages.bitc.typed.sharing import Sharing
from languages.bitc.types import ALIASING, FLOATS, INTEGERS, MAX_TYPE_SIZE
from nanopass import Note, Rejection
from nanopass.source import here
from passes.bitc.inference.solver.terms import (
    CONST,
    NO,
    Flag,
    Known,
    Number,
    Slot,
    Term,
    Unknown,
    Watcher,
    open_parts,
    resolve,
    resolve_flag,
)
from passes.bitc.limits import too_large

_NEVER_FLOAT = "an integer literal is never a float: 2 is an integer, and 2.0 a float"


class Mismatch(Exception):
    """Two types differ. The caller knows what they are the types of, and words the error."""

    def __init__(self, reason: str = "") -> None:
        self.reason = reason


class Unifier:
    def __init__(self, directory: Directory, word_size: int) -> None:
        self.directory = directory
        self.sharing = Sharing(directory)
        self.word_size = word_size
        self.level = 0
        self.woken: list[Watcher] = []
        self.work = 0  # since the last `settle`

    def fresh(self) -> Slot:
        return Slot(Unknown(self.level), Flag(self.level))

    def settle(self) -> None:
        """Let the constraints go on whose unknowns have become known."""
        self.work = 0
        while self.woken:
            self.woken.pop().retry()

    def equate_slots(self, one: Slot, other: Slot) -> None:
        self.unify(one.type, other.type, copying=False)
        if not self.is_aggregate(one.type) and not equate_flags(one.flag, other.flag):
            raise Mismatch("both would name one cell, so both or neither must be mutable")

    def unify(self, one: Term, other: Term, copying: bool) -> None:
        one, other = resolve(one), resolve(other)
        if one is other:
            return
        if isinstance(one, Unknown):
            self.bind(one, self.copy_of(other, one.level) if copying else other)
        elif isinstance(other, Unknown):
            self.bind(other, self.copy_of(one, other.level) if copying else one)
        elif one.head != other.head:
            raise Mismatch
        elif one.slots:
            self.unify_arguments(one, other, copying)

    def unify_arguments(self, one: Known, other: Known, copying: bool) -> None:
        self.count_work()
        is_loose = copying or one.name == "fn"
        for left, right, is_shared in zip(one.slots, other.slots, self.shared(one), strict=True):
            if is_loose and not is_shared:
                self.unify(left.type, right.type, copying=True)
            else:
                self.equate_slots(left, right)

    def copy_of(self, term: Term, level: int) -> Term:
        """The same type, with new flags wherever a copy has storage of its own."""
        term = resolve(term)
        if isinstance(term, Unknown) or not term.slots or term.name == "fn":
            return term
        self.count_work()
        slots = [
            slot if is_shared else Slot(self.copy_of(slot.type, level), Flag(level))
            for slot, is_shared in zip(term.slots, self.shared(term), strict=True)
        ]
        return Known(term.name, slots, term.length)

    def count_work(self) -> None:
        self.work += 1
        if self.work > 10 * MAX_TYPE_SIZE:
            raise too_large()

    def bind(self, unknown: Unknown, term: Term) -> None:
        if isinstance(term, Unknown):
            term.numbers = merged(unknown.numbers, term.numbers)
            term.level = min(term.level, unknown.level)
            term.watchers += unknown.watchers
        else:
            if term.name in ALIASING:
                raise Mismatch(f"{term.name} is never inferred; write it on the parameter")
            for number in unknown.numbers:
                self.check_fit(number, term.name)
            for part in open_parts(term.slots) if term.slots else ():
                if part is unknown:
                    raise Mismatch("the type would have to contain itself")
                part.level = min(part.level, unknown.level)
            self.woken += unknown.watchers
        unknown.link = term

    def check_fit(self, number: Number, type_name: str) -> None:
        if type_name not in (FLOATS if number.is_float else INTEGERS):
            raise Mismatch(_NEVER_FLOAT if type_name in FLOATS else "")
        if not fits(number.text, type_name, self.word_size):
            raise misfit(number, type_name)

    def is_aggregate(self, term: Term) -> bool:
        """Whether it is an array or an unboxed struct, which has no flag of its own."""
        term = resolve(term)
        return isinstance(term, Known) and self.sharing.is_aggregate(term.name)

    def shared(self, term: Known) -> Sequence[bool]:
        return self.sharing.shared(term.name, len(term.slots))


def equate_flags(one: Flag, other: Flag) -> bool:
    """Make two flags one. Says whether they can be."""
    one, other = resolve_flag(one), resolve_flag(other)
    if one.level < other.level:
        one, other = other, one
    if one.level < 0:
        return one is other or {one, other} == {NO, CONST}
    if one is not other:
        one.link = other
    return True


def merged(one: Sequence[Number], other: Sequence[Number]) -> Sequence[Number]:
    """The least and the greatest of two unknowns' literals."""
    if not one or not other:
        return one or other
    if one[0].is_float != other[0].is_float:
        raise Mismatch(_NEVER_FLOAT)
    ordered = sorted([*one, *other], key=lambda number: number.value)
    return ordered[0], ordered[-1]


def misfit(number: Number, type_name: str) -> Rejection:
    """The error is at the literal, unless that came from another definition."""
    problem = f"the literal {number.text[:40]} does not fit the type {type_name}"
    literal, form = number.span, here.span
    if not literal or not form:
        return Rejection(problem)
    if literal.source is form.source and form.start <= literal.start < form.end:
        return Rejection(problem, literal)
    return Rejection(problem, form, [Note("the literal is here", literal)])
