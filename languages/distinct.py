"""The rule, common to the front ends, that one list of declarations uses a name only once."""

from collections.abc import Iterable
from typing import Protocol

from nanopass import Note, Rejection, Span


class Named(Protocol):
    @property
    def name(self) -> str: ...

    @property
    def span(self) -> Span | None: ...


def require_distinct(noun: str, declarations: Iterable[Named]) -> None:
    seen: dict[str, Named] = {}
    for each in declarations:
        if each.name in seen:
            note = Note("it is first declared here", seen[each.name].span)
            raise Rejection(f"the {noun} '{each.name}' is declared twice", each.span, [note])
        seen[each.name] = each
