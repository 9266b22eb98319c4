"""Types as inference sees them: graphs with unknowns, which unification links to what they are.

A *slot* is anything that holds a value: a variable, a field, an element, a type argument. It has a
type, and a flag that says whether it may be assigned. Flags can be unknown too.
"""

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple, Protocol

from languages.bitc.types import MAX_TYPE_SIZE
from nanopass import Span
from passes.bitc.limits import too_large


class Flag:
    __slots__ = ("level", "link", "name")

    def __init__(self, level: int = -1) -> None:
        self.level = level  # as in an `Unknown`; -1 for the three constants
        self.link: Flag | None = None
        self.name: str | None = None  # once it is generalised, if an instance depends on it


YES, NO = Flag(), Flag()
CONST = Flag()  # no, and neither may the parts of an unboxed value be assigned


class Number(NamedTuple):
    """A literal whose type is still unknown."""

    value: float
    text: str
    span: Span | None

    @property
    def is_float(self) -> bool:
        return "." in self.text


class Watcher(Protocol):
    def retry(self) -> None: ...


class Unknown:
    __slots__ = ("level", "link", "name", "numbers", "watchers")

    def __init__(self, level: int, numbers: Sequence[Number] = ()) -> None:
        self.level = level  # how many generalisable bindings enclose all that can see it
        self.link: Term | None = None
        self.numbers = numbers  # the least and the greatest literal that it must hold
        self.watchers: list[Watcher] = []  # constraints that cannot go on until it is known
        self.name: str | None = None  # once it is generalised


class Known:
    __slots__ = ("length", "name", "slots")

    def __init__(self, name: str, slots: Sequence["Slot"] = (), length: int = 0) -> None:
        self.name = name
        self.slots = slots  # a function's are its parameters and then its result
        self.length = length  # of an array

    @property
    def head(self) -> tuple[str, int]:
        return self.name, self.length if self.name == "array" else len(self.slots)


Term = Unknown | Known


class Slot(NamedTuple):
    type: Term
    flag: Flag = NO


BOOL, CHAR, EXCEPTION, STRING = Known("bool"), Known("char"), Known("exception"), Known("string")
UNIT, WORD = Known("()"), Known("word")


def resolve(term: Term) -> Term:
    """What a term has come to stand for."""
    root = term
    while isinstance(root, Unknown) and root.link:
        root = root.link
    while isinstance(term, Unknown) and term.link and term.link is not root:  # shorten the path
        term.link, term = root, term.link
    return root


def resolve_flag(flag: Flag) -> Flag:
    while next_flag := flag.link:
        flag.link = next_flag.link or next_flag  # shorten the path
        flag = next_flag
    return flag


def name_of(term: Term) -> str | None:
    term = resolve(term)
    return term.name if isinstance(term, Known) else None


def open_parts(slots: Sequence[Slot]) -> Iterator[Unknown | Flag]:
    """The unknown types and flags in the slots, from left to right, with repeats."""
    pending = list(reversed(slots))
    for _ in range(MAX_TYPE_SIZE + len(slots)):
        if not pending:
            return
        slot = pending.pop()
        if (flag := resolve_flag(slot.flag)).level >= 0:
            yield flag
        if isinstance(term := resolve(slot.type), Unknown):
            yield term
        else:
            pending += reversed(term.slots)
    raise too_large()


def unknowns_in(slots: Sequence[Slot]) -> list[Unknown]:
    return [part for part in open_parts(slots) if isinstance(part, Unknown)]


def shape_of(term: Term, flag_key: Callable[[Flag], object] = lambda flag: None) -> object:
    """Equal for two terms that are the same type. Flags count only as far as their keys differ."""
    term = resolve(term)
    if isinstance(term, Unknown):
        return term
    parts = [(shape_of(slot.type, flag_key), flag_key(slot.flag)) for slot in term.slots]
    return term.head, *parts
