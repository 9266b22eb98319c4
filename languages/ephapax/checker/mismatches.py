"""Compare the type that an expression has with the one that it should have."""

from collections.abc import Sequence

from languages.ephapax import forms as f
from languages.ephapax import types as t
from languages.ephapax.builtins import SIGNATURES
from languages.ephapax.spelling import spell
from languages.ephapax.type_of import type_of
from nanopass import Note, Rejection, Span


def expect(e: f.Expr, wanted: t.Type, role: str, notes: Sequence[Note] = ()) -> None:
    """`role` names the expression in the message, as in "the test of an 'if'"."""
    found = type_of(e)
    if found is not wanted:
        message = f"{role} must have the type {spell(wanted)}, but this has the type {spell(found)}"
        raise Rejection(message, span_of_value(e), [*notes, *_advice(found, wanted)])


def wrong_kind(e: f.Expr, demand: str) -> Rejection:
    """`demand` is like "'case' takes a sum"."""
    found = type_of(e)
    notes = [_NO_READING] if isinstance(found, t.BorrowType) else []
    return Rejection(f"{demand}, but this has the type {spell(found)}", span_of_value(e), notes)


def span_of_value(e: f.Expr) -> Span | None:
    """The place of the expression that gives a block its value."""
    while isinstance(e, f.Block):
        e = e.result
    return e.span


_NO_READING = Note("only built-ins read through a borrow")


def _advice(found: t.Type, wanted: t.Type) -> list[Note]:
    if isinstance(wanted, t.BorrowType) and not isinstance(found, t.BorrowType):
        return [Note("borrow a variable by writing '&' before its name")]
    if isinstance(found, t.BorrowType) and found.target is wanted:
        return [Note("a borrow cannot stand in for the value itself")]
    if t.mentions_one_shot(found) != t.mentions_one_shot(wanted):
        return [Note("a closure that mentions an outer linear variable is one-shot, unlike others")]
    return [
        Note(f"nothing converts implicitly; use '{builtin.value}'")
        for builtin, signature in SIGNATURES.items()
        if signature == ([found], wanted) and "_to_" in builtin.value
    ]
