"""Each of Core's languages rejects what it is there to rule out."""

import pytest

from languages.core.anf import ANF
from languages.core.boxed import BOXED
from languages.core.closed import CLOSED
from languages.core.core import CORE
from languages.core.direct_returns import DIRECT_RETURNS
from languages.core.effects import WITH_EFFECTS
from languages.core.guarded import GUARDED
from languages.core.scalar_calls import SCALAR_CALLS
from languages.core.tail_calls import WITH_TAIL_CALLS
from languages.core.unique import UNIQUE_CORE
from languages.core.without_exceptions import WITHOUT_EXCEPTIONS
from nanopass import Violation, from_text, validate
from tests.core.running import read, text_of

ONE = "(let x i32 (i32 1))"


@pytest.mark.parametrize(
    ("body", "message"),
    [
        ("(let x i64 (i32 1))", "where i64 is needed"),
        ("(do y)", "not in scope"),
        (f"(if true [{ONE}] []) (do x)", "not in scope"),
        ("(do (u8 256))", "does not fit"),
        (f"{ONE} (assign x x)", "immutable"),
        ("(block b (continue b))", "labels nothing"),
        ("(block b (do (lambda [] i32 (break b))))", "labels nothing"),
        ("(do (lambda [] i32))", "can reach its end"),
        ("(do (call main (i32 1)))", "takes 0 values"),
        ("(do (shl (i32 1) (i32 1)))", "unsigned"),
        ("(throw (i32 1))", "no exception type"),
        (f"{ONE} (do (new (address-of x)))", "cannot be stored"),
        (
            f"{ONE} (let a (address i32) (address-of x)) (do (lambda [] i32 (return (deref a))))",
            "cannot capture",
        ),
        ("(switch (i32 1) (case [(i32 1)] []) (case [(i32 1)] []))", "two cases"),
    ],
)
def test_ill_typed_core(body, message):
    with pytest.raises(Violation, match=message):
        read(body)


@pytest.mark.parametrize(
    ("data", "message"),
    [
        ("(data T (T (inner (array T 1))))", "contains itself"),
        ("(data T (A) (B))", "needs a fixed member"),
        ("(data T (T (x u8 :bits 9)))", "that fits"),
        ("(data T (T (x U)))", "no data named"),
    ],
)
def test_bad_data(data, message):
    with pytest.raises(Violation, match=message):
        read("", data=data)


@pytest.mark.parametrize(
    ("language", "body", "functions", "rule"),
    [
        (UNIQUE_CORE, ONE + ONE, "", "unique-variables"),
        (UNIQUE_CORE, "(block b) (block b)", "", "unique-labels"),
        (DIRECT_RETURNS, "(return (seq [] (i32 1)))", "", "returns-are-direct"),
        (ANF, "(do (neg (neg (i32 1))))", "", "grammar"),
        (WITH_TAIL_CALLS, "(return (call main))", "", "grammar"),
        (BOXED, f"{ONE} (do (address-of x))", "", "private-variables"),
        (WITH_EFFECTS, "(do (read-byte))", "", "effects-are-declared"),
        (WITH_EFFECTS, "(do (call f))", '(function f [] i32 :effects [trap] (trap "x"))',
         "effects-are-declared"),
        (GUARDED, f"{ONE} (do (div x x))", "", "arithmetic-is-guarded"),
        (SCALAR_CALLS, "", "(function f [(a (array u8 2))] unit (return unit))",
         "calls-pass-scalars"),
    ],
    ids=lambda value: getattr(value, "name", ""),
)  # fmt: skip
def test_a_language_refuses_a_program_of_its_parent(language, body, functions, rule):
    program = read(body, functions, language=language.parent)
    with pytest.raises(Violation) as caught:
        validate(program, language)
    assert caught.value.rule == rule


def test_a_tail_call_cannot_leave_a_written_region():
    with pytest.raises(Violation, match="still needed"):
        read("(region r (tail-call (call main)))", language=WITH_TAIL_CALLS)


@pytest.mark.parametrize(
    ("language", "body"),
    [(CLOSED, "(do (lambda [] unit (return unit)))"), (WITHOUT_EXCEPTIONS, "(throw unit)")],
)
def test_a_lowered_form_is_gone(language, body):
    with pytest.raises(Violation, match="has no"):
        validate(from_text(text_of(body, exception="unit"), CORE), language)
