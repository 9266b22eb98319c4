"""Compare the type that an expression has with the one that it should have."""

from collections.abc import Sequence

from languages.ephapax import forms as f
from languages.ephapax import types as t
from languages.ephapax.builtins import SIGNATURES
from languages.ephapax.spelling import spell
from languages.ephapax.type_of import type_of
from languages.wording import written_name
from nanopass import Note, Rejection, Span


def expect(e: f.Expr, wanted: t.Type, role: str, notes: Sequence[Note] = ()) -> None:
    """`role` names the expression in the message, as in "the test of an 'if'"."""
    found = type_of(e)
    if found is not wanted:
        message = f"{role} must have the type {spell(wanted)}, but {describe(e)}"
        raise Rejection(message, span_of_value(e), [*notes, *_advice(found, wanted)])


def wrong_kind(e: f.Expr, demand: str) -> Rejection:
    """`demand` is like "'case' takes a sum"."""
    notes = [_NO_READING] if isinstance(type_of(e), t.BorrowType) else []
    return Rejection(f"{demand}, but {describe(e)}", span_of_value(e), notes)


def describe(e: f.Expr) -> str:
    """Such as "'s' has the type String@r"."""
    value = _value_of(e)
    title = f"'{written_name(value.name)}'" if isinstance(value, f.Local) else "this"
    return f"{title} has the type {spell(type_of(e))}"


def span_of_value(e: f.Expr) -> Span | None:
    return _value_of(e).span


def _value_of(e: f.Expr) -> f.Expr:
    """The expression that gives a block its value."""
    while isinstance(e, f.Block):
        e = e.result
    return e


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
