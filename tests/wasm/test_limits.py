"""Programs beyond what engines take in one function still compile, and stacks end in a trap."""

import pytest

from nanopass import Rejection
from tests.low.running import everywhere, main, on_wasmtime, read, show, stages


@pytest.mark.parametrize("call", ["wide", f"(indirect (code wide) [{'i32 ' * 1001} i64] i32)"])
def test_over_a_thousand_parameters(call):
    params = " ".join(f"(p{n} i32)" for n in range(1001))
    wide = f"""(function wide [{params} (last i64)] i32
                 (return (add i32 (mul i32 p999 p1000) (wrap i32 last))))"""
    arguments = " ".join(f"(i32 {n})" for n in range(1001))
    program = read(main(f"(call r {call} {arguments} (i64 7)) {show('r')}", "(r i32)") + wide)
    assert on_wasmtime(program).stdout == b"999007 "


@pytest.mark.parametrize("count", [5_100, pytest.param(52_000, marks=pytest.mark.slow)])
def test_many_variables_live_at_once(count):
    sets = " ".join(f"(set v{n} (i32 {n}))" for n in range(count))
    sums = " ".join(f"(set v0 (xor i32 v0 v{n}))" for n in range(count - 1, 1, -1))
    locals_ = " ".join(f"(v{n} i32)" for n in range(count))
    program = read(main(f"{sets} {sums} {show('v0')}", locals_))
    assert on_wasmtime(program, optimise=False).stdout == b"1 "  # 0 to 4k - 1 cancel out


def test_deep_nesting():
    depth = 3000
    opening = " ".join(f"(block b{n} (if (lt i32 x (i32 {n})) [(break b0)] [" for n in range(depth))
    body = f"(call x %read-byte) {opening}"
    body += "]) (set x (add i32 x (i32 1))))" * depth
    program = read(main(body + show("x"), "(x i32)"))
    assert on_wasmtime(program, stdin=b"a").stdout == b"97 "


def recursion(frame, call):
    return read(
        main(show("(i32 1)") + "(call _ down (i32 20000000))")
        + f"""(function down [(n i32)] _ :slots [(s {frame})]
                (store i32 (slot s) 0 n)
                (if (eq i32 n (i32 0)) [(return _)] [])
                ({call} down (sub i32 (load i32 (slot s) 0) (i32 1)))
                (return _))"""
    )


@pytest.mark.parametrize("frame", [1 << 20, (1 << 31) - 1])
def test_the_shadow_stack_is_checked(frame):
    assert on_wasmtime(recursion(frame, "call _")) == (101, b"1 ", b"trap: stack overflow\n")


def test_every_stage_reports_a_frame_that_is_too_large():
    assert everywhere(recursion(1 << 30, "call _")).trap == "stack overflow"


def test_a_tail_call_pops_the_frame():
    assert on_wasmtime(recursion(1 << 20, "tail-call")) == (0, b"1 ", b"")


def test_too_much_static_data_is_refused():
    with pytest.raises(Rejection, match="over 1 GiB"):
        stages(read(main(""), "(data huge 2000000000)"))
