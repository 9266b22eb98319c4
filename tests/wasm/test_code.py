"""The shape of the code that the back end writes."""

import pytest

from stepwell.toolchain.wasm import assemble
from tests.low.running import everywhere, main, read, show, wat


def instructions(functions):
    text = wat(read(functions + main(""))).split("(func $f")[1].split("\n  )")[0]
    return [line.strip() for line in text.splitlines()[1:]]


def test_results_of_calls_wait_on_the_stack():
    code = instructions(
        """(function f [] i32 :locals [(a i32) (b i32)]
             (call a main) (call b f) (return (sub i32 a b)))"""
    )
    assert code == ["call $main", "call $f", "i32.sub", "return"]


@pytest.mark.parametrize(
    ("result", "expected"),
    [("(sub i32 b a)", b"1 "), ("(sub i32 (load i32 (static n) 0) b)", b"0 ")],
)
def test_calls_keep_their_order(result, expected):
    count = """(function count [] i32
                 (store i32 (static n) 0 (add i32 (load i32 (static n) 0) (i32 1)))
                 (return (load i32 (static n) 0)))"""
    body = f"(call a count) (call b count) {show(result)}"
    assert everywhere(read(main(body, "(a i32) (b i32)") + count, "(data n 4)")).stdout == expected


def test_a_call_stays_before_a_division_that_it_guards():
    checked = '(function checked [(y i32)] i32 (if y [(return y)] []) (trap "zero"))'
    body = """(call y %read-byte) (call a checked y) (return (sub i32 (div i32 y y) a))"""
    program = read(main(body, "(y i32) (a i32)") + checked)
    assert everywhere(program, stdin=b"\0").trap == "zero"


def test_variables_share_a_local():
    uses = " ".join(f"(call {x} main) (store i32 {x} 0 {x})" for x in "abc")
    code = instructions(f"(function f [] _ :locals [(a i32) (b i32) (c i32)] {uses} (return _))")
    assert [line for line in code if line.startswith("(local")] == ["(local $a/b/... i32)"]


def test_a_value_from_the_last_pass_of_a_loop_keeps_its_local():
    body = f"""(set n (i32 0))
               (loop l
                 (if (eq i32 n (i32 0)) [(set kept (i32 5))] [])
                 {show("kept")}
                 (set other (add i32 n (i32 1)))
                 (set n (div i32 (mul i32 other other) other))
                 (if (eq i32 n (i32 3)) [(break l)] []))"""
    assert everywhere(read(main(body, "(n i32) (kept i32) (other i32)"))).stdout == b"5 5 5 "


@pytest.mark.parametrize("type_", ["i32", "i64"])
def test_switches(type_):
    """Two dense clusters, far apart, and a key at each end of the type."""
    bits = int(type_[1:])
    keys = [-(1 << bits - 1), -2, -1, 1, 1000, 1001, 1003, (1 << bits - 1) - 1]
    cases = " ".join(f"(case [{key}] [(return (i32 {n}))])" for n, key in enumerate(keys, 1))
    pick = f"""(function f [(x {type_})] i32
                 (switch {type_} (xor {type_} x ({type_} -1)) {cases} (case [] []))
                 (return (i32 0)))"""
    tried = [*keys, 0, 2, 999, 1002, 1004, (1 << bits - 2) + 1000]
    body = " ".join(f"(call r f ({type_} {~key})) {show('r')}" for key in tried)
    assert everywhere(read(main(body, "(r i32)") + pick)).stdout == b"1 2 3 4 5 6 7 8 0 0 0 0 0 0 "


def test_dense_keys_make_a_table():
    cases = " ".join(f"(case [{key}] [(return (i32 {key}))])" for key in (4, 5, 7, 9))
    code = instructions(f"(function f [(x i32)] i32 (switch i32 x {cases}))")
    assert "br_table $case.1 $case.2 $case.4 $case.3 $case.4" in code


NAMES = ['"λ"', '"a b"', '"a\\\\20\\\\b"', '""', '"(;"', '"\\n\\""', "memory", "_start", "frame"]


def test_any_name_and_string_comes_through():
    functions = " ".join(
        f"""(function {name} [({name} i32)] _ :slots [({name} 4)]
              (store i32 (slot {name}) 0 (var {name}))
              (block {name} (if (var {name}) [(break {name})] []))
              (tail-call %write-bytes (i32 1) (static {name}) (i32 6)))"""
        for name in NAMES
    )
    calls = " ".join(f"(call _ (direct {name}) (i32 1))" for name in NAMES)
    data = " ".join(f'(data {name} 6 "\\"\\\\\\{{0}}\\n\\{{ff}};")' for name in NAMES)
    program = read(main(calls) + functions, data)
    assert everywhere(program).stdout == b'"\\\0\n\xff;' * len(NAMES)
    assert "λ".encode() in assemble(wat(program))  # in the name section


@pytest.mark.parametrize(
    ("constant", "bits"),
    [
        ("(float f64 -0.0)", -(1 << 63)),
        ("(float f64 +inf)", 0x7FF << 52),
        ("(float f64 5e-324)", 1),
        ("(resize f64 (float f32 0.10000000149011612))", 0x3FB99999A0000000),
    ],
)
def test_floats_are_exact(constant, bits):
    program = read(main(f"(call _ %write-int (i32 1) (bits i64 {constant}))"))
    assert everywhere(program).stdout == b"%d" % bits
