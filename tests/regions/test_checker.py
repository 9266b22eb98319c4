"""The checker refuses programs that free too early, and the interpreter sees them go wrong."""

import pytest

from languages.regions.handles import WITH_HANDLES
from languages.regions.inferred import INFERRED
from languages.regions.placed import PLACED
from languages.regions.spread import SPREAD
from nanopass import Stuck, Violation, from_text, validate
from tests.core.running import interpreted, text_of

ALL = ":effects [read write allocate throw print trap diverge]"
CELL = "(let c (at (ref i64) r) (new (i64 1) :region r))"
USE = "(let n i64 (deref c))"
CLOSURE = f"(lambda [] i64 {ALL} :region k {USE} (return n))"
GET = f"(function get [(c (at (ref i64) p))] i32 :regions [p] {ALL} {USE} (return (i32 0)))"
RENEW = f"""(function renew [(other (at (ref i64) q))] unit :regions [(p :owned) q] {ALL}
  (reset p) (let n i64 (deref other)) (return unit))"""


def program(body, functions="", language=PLACED):
    text = text_of(body, functions, globals_="(global g (ref i64))", exception="i64")
    return from_text(text.replace("main [] i32", f"main [] i32 {ALL}"), language)


# Each frees too early with the first filling, and is right with the second.
TOO_EARLY = {
    "use after close": (f"(open r) {CELL} {{}}", "", f"(close r) {USE}", f"{USE} (close r)"),
    "use after reset": (
        f"(open r) {CELL} {{}} (close r)", "", f"(reset r) {USE}", f"{USE} (reset r)",
    ),
    "escape to a global": (
        "(open r) {} (assign (global g) c) (close r) (let d (ref i64) (global g)) (do (deref d))",
        "", CELL, "(let c (ref i64) (new (i64 1)))",
    ),
    "escape to an outer region": (
        "(open o) (declare d (at (ref i64) o)) (open r) {} (assign d c) (close r)"
        " (do (deref d)) (close o)",
        "", CELL, CELL.replace(" r)", " o)"),
    ),
    "closure outlives its capture": (
        f"(open r) (open k :needs [r]) {CELL} (let f (at (fn [] i64) k) {CLOSURE}) {{}} (close k)",
        "", f"(close r) (do (apply f {ALL}))", f"(do (apply f {ALL})) (close r)",
    ),
    "closure hides its needs": (
        f"(open r) {CELL} {{}}", "",
        f"(open k) (let f (at (fn [] i64) k) {CLOSURE}) (close r) (do (apply f {ALL})) (close k)",
        "(close r)",
    ),
    "tail call": (
        f"(open r) {CELL} {{}}", GET,
        f"(close r) (tail-call (call get :regions [r] {ALL} c))",
        f"(do (call get :regions [r] {ALL} c)) (close r)",
    ),
    "reset in a loop": (
        f"(open r) {CELL} (declare more bool) (assign more true)"
        f" (loop l {USE} {{}} (if more [(assign more false)] [(break l)])) (close r)",
        "", "(reset r)", "",
    ),
    "reset before a handler's use": (
        f"(open r) {CELL} (try [{{}} (throw (i64 1))] (e i64) {USE}) (close r)",
        "", "(reset r)", "",
    ),
    "callee resets what its caller holds": (
        f"(open r) {CELL} (let d (ref i64) (new (i64 2))) {{}} (close r)", RENEW,
        f"(do (call renew :regions [r %global] {ALL} d)) {USE}",
        f"{USE} (do (call renew :regions [r %global] {ALL} d))",
    ),
    "callee resets an alias": (
        f"(open r) (open o) {CELL} {{}} (close o) (close r)", RENEW,
        f"(do (call renew :regions [r r] {ALL} c))", f"(do (call renew :regions [o r] {ALL} c))",
    ),
}  # fmt: skip


@pytest.mark.parametrize("case", TOO_EARLY)
def test_freeing_too_early(case):
    body, functions, wrong, right = TOO_EARLY[case]
    validate(program(body.format(right), functions), PLACED)
    assert interpreted(program(body.format(right), functions), PLACED).status == 0
    with pytest.raises(Violation) as caught:
        validate(program(body.format(wrong), functions), PLACED)
    assert caught.value.rule == "regions-are-safe"
    with pytest.raises(Stuck, match="after that was freed"):
        interpreted(program(body.format(wrong), functions), PLACED)


@pytest.mark.parametrize(
    ("body", "message"),
    [
        ("(open r)", "never closed"),
        ("(open r) (if true [(close r)] [])", "open on one path"),
        ("(open r) (loop l (close r))", "open on one path"),
        ("(open r) (close r) (close r)", "has closed it"),
        (f"(open r :unused) {CELL} (close r)", "marked as unused"),
        (f"(open r) (loop l {CELL[:-2]} :on-stack)) (break l)) (close r)", "one cell in this"),
        (
            "(let n i64 (i64 1)) (let k (fn [] i64) (lambda [] i64 :on-stack (return n)))"
            " (do (new k))",
            "one cell in this",
        ),
        ("(reset %global)", "may not reset"),
    ],
)
def test_other_misuse(body, message):
    with pytest.raises(Violation, match=message):
        validate(program(body), PLACED)


@pytest.mark.parametrize("regions", ["r r", "unknown"])
def test_a_type_names_one_declared_region_for_each_pointer(regions):
    with pytest.raises(Violation) as caught:
        validate(program(f"(regions r) (declare c (at (ref i64) {regions}))", "", SPREAD), SPREAD)
    assert caught.value.rule == "regions-are-declared"


def test_unsolved_equations_are_refused():
    unsolved = program(f"(regions r o) {CELL} (let d (at (ref i64) o) c)", "", SPREAD)
    validate(unsolved, SPREAD)
    with pytest.raises(Violation, match="into 'r' is taken for one into 'o'"):
        validate(unsolved, INFERRED)


def test_later_languages_refuse_earlier_forms():
    with pytest.raises(Violation, match="has no LocalRegions"):
        validate(program("(regions r)", "", INFERRED), PLACED)
    with pytest.raises(Violation, match="has no Placed"):
        validate(program(f"(open r) {CELL} (close r)"), WITH_HANDLES)
