"""Low's validators refuse what the back ends could not compile."""

import pytest

from languages.low.linked import LINKED_LOW
from nanopass import Violation, from_text, validate
from tests.low.running import main, read

LOCALS = "(x i32) (y f64)"


@pytest.mark.parametrize(
    ("body", "complaint"),
    [
        ("(set z (i32 0))", "'z' is not declared"),
        ("(set x y)", "expected i32, but this is f64"),
        ("(set x (i32 2147483648))", "no signed integer"),
        ("(set y (f64 1))", "no signed integer"),
        ("(set y (resize f64 (float f32 0.1)))", "no float"),
        ("(set y (rem f64 y y))", "takes integers"),
        ("(set x (wrap i32 x))", "makes no i32 from i32"),
        ("(set x (load i32 x -4))", "not between"),
        ("(store u8 x 0 y)", "expected i32"),
        ("(copy x x y)", "expected i32"),
        ("(set x (slot s))", "no slot 's'"),
        ("(set x (static s))", "no data 's'"),
        ("(set x (code f))", "no function 'f'"),
        ("(call _ %flush)", "no function '%flush'"),
        ("(call _ %exit)", "takes 1 arguments"),
        ("(call y %read-byte)", "does not fit 'y'"),
        ("(call _ (indirect x [f64] _) x)", "expected f64"),
        ("(tail-call %exit x)", "caller's result type"),
        ("(return y)", "not what 'main' returns"),
        ("(return _)", "not what 'main' returns"),
        ("(if y [] [])", "expected i32"),
        ("(block a) (break a)", "not in scope"),
        ("(block a (continue a))", "no loop"),
        ("(block a (loop a (break a)))", "hides another"),
        ("(switch i32 x)", "at least one case"),
        ("(switch i32 x (case [1] []) (case [1] []))", "listed twice"),
    ],
)
def test_bad_statement(body, complaint):
    with pytest.raises(Violation, match=complaint):
        read(main(body, LOCALS))


@pytest.mark.parametrize(
    ("functions", "data", "complaint"),
    [
        ("", "", "the entry 'main'"),
        (main("") + main(""), "", "declared twice"),
        (main("", "(x i32) (x i64)"), "", "declared twice"),
        ("(function main [] i32 (if (i32 1) [(return (i32 0))] []))", "", "run off its end"),
        ("(function main [] i32 (loop a (break a)))", "", "run off its end"),
        (main("") + "(function %flush [] _ (return _))", "", "belongs to the runtime"),
        (main(""), '(data d 1 "ab")', "at least the 2"),
        (main(""), "(data d 8 (static e))", "no data 'e'"),
    ],
)
def test_bad_program(functions, data, complaint):
    with pytest.raises(Violation, match=complaint):
        read(functions, data)


def test_an_endless_loop_does_not_run_off_the_end():
    assert read("(function main [] i32 (loop a (block b (break b))))")


@pytest.mark.parametrize(
    ("body", "complaint"),
    [("(call _ %exit (i32 0))", "no function '%exit'"), ("", "'%flush' must be")],
)
def test_a_linked_program_is_closed(body, complaint):
    program = from_text(f"(program main i32 [] [{main(body)}])", LINKED_LOW)
    with pytest.raises(Violation, match=complaint):
        validate(program, LINKED_LOW)


def test_a_linked_program_has_no_traps():
    with pytest.raises(Violation, match="has no Abort"):
        validate(read(main('(trap "no")')), LINKED_LOW)
