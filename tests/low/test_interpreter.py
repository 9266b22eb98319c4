"""The interpreter computes as machines do, and stops where they would do something undefined."""

import pytest

from languages.low.interpreter import run
from nanopass import OutOfSteps, Stuck
from tests.low.running import interpreted, main, read, show, stages

OPEN = "(store i64 (slot r) 0 (i64 0))"


@pytest.mark.parametrize(
    ("expression", "value"),
    [
        ("(add i32 (i32 2147483647) (i32 1))", -2147483648),
        ("(div i32 (i32 -7) (i32 2))", -3),
        ("(rem i32 (i32 -7) (i32 2))", -1),
        ("(div-u i32 (i32 -2) (i32 2))", 2147483647),
        ("(shr-u i32 (i32 -1) (i32 28))", 15),
        ("(lt-u i64 (i64 -1) (i64 1))", 0),
        ("(extend8 i32 (i32 200))", -56),
        ("(bits i32 (add f32 (float f32 1.0) (float f32 0.5)))", 0x3FC00000),
        ("(ge f64 (div f64 (float f64 0.0) (float f64 0.0)) (float f64 0.0))", 0),
    ],
)
def test_arithmetic(expression, value):
    assert interpreted(read(main(show(expression)))).stdout == b"%d " % value


@pytest.mark.parametrize(
    ("body", "reason"),
    [
        ("(set x x)", "'x' is read before it is set"),
        ("(set x (div i32 (i32 1) (i32 0)))", "unguarded division"),
        ("(set x (rem i32 (i32 -2147483648) (i32 -1)))", "unguarded division"),
        ("(set x (shl i32 (i32 1) (i32 32)))", "shift of 32 bits by 32"),
        ("(set x (truncate i32 (float f64 1e10)))", "unguarded conversion"),
        ("(set x (load i32 (i32 0) 0))", "wild"),
        ("(store i32 (slot r) 14 (i32 0))", "wild"),
        ("(call x leak) (set x (load u8 x 0))", "wild"),
        ("(copy (slot r) (add i32 (slot r) (i32 4)) (i32 8))", "overlap"),
        ("(call _ (indirect (slot r) [] _))", "no function's address"),
        ("(call _ (indirect (code leak) [] _))", "another signature"),
        ("unreachable", "unreachable"),
        (
            f"{OPEN} (call x %allocate (slot r) (i32 8)) (call _ %release (slot r))"
            " (store u8 x 0 x)",
            "already freed",
        ),
    ],
)
def test_stuck(body, reason):
    leak = "(function leak [] i32 :slots [(s 8)] (return (slot s)))"
    with pytest.raises(Stuck, match=reason) as caught:
        interpreted(read(main(body, "(x i32)", "(r 16)") + leak))
    assert caught.value.span is not None


def counting_down(call):
    return read(
        main("(call _ down (i32 5000))")
        + f"""(function down [(n i32)] _ :slots [(s 8)]
                (if (eq i32 n (i32 0)) [(return _)] [])
                ({call} down (sub i32 n (i32 1)))
                (return _))"""
    )


def test_deep_calls_trap_and_tail_calls_do_not(monkeypatch):
    assert interpreted(counting_down("call _")).status == 0
    monkeypatch.setattr(run, "MAX_CALL_DEPTH", 100)
    assert interpreted(counting_down("tail-call")).status == 0
    assert interpreted(counting_down("call _")).trap == "stack overflow"


def test_a_linked_program_keeps_its_output_when_the_stack_overflows(monkeypatch):
    monkeypatch.setattr(run, "MAX_CALL_DEPTH", 100)
    linked = stages(read(main(show("(i32 7)") + "(call _ main)"), word="i64"))[-1]
    outcome = interpreted(linked.program, linked.language)
    assert outcome.stdout.startswith(b"7 7 ")
    assert outcome.trap == "stack overflow"


def test_step_limit():
    with pytest.raises(OutOfSteps):
        interpreted(read(main("(loop forever)")), step_limit=100)
