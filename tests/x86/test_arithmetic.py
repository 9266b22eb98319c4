"""Division by constants, comparisons with NaN, and switches, on their edge cases."""

import pytest

from languages.arithmetic import signed
from passes.x86.flow.reciprocals import reciprocal
from tests.low.running import interpreted, main, show
from tests.x86.compiling import assembly, everywhere, native, natively, read

DIVISORS = [2, 3, 5, 7, 8, 10, 15, 641, 10007, 1000003, (1 << 31) - 1, 1 << 31, (1 << 32) + 1,
            (1 << 62) + 1, (1 << 63) - 1, 1 << 63]  # fmt: skip


def test_a_reciprocal_divides_every_number_in_its_range():
    for divisor in (d for d in range(3, 200) if d.bit_count() > 1):
        multiplier, shift = reciprocal(divisor, 8)
        assert [n * multiplier >> shift for n in range(257)] == [n // divisor for n in range(257)]


def dividing(bits, divisors):
    type_ = f"i{bits}"
    divisors = sorted({signed(sign * d, bits) for d in divisors for sign in (1, -1)} - {0, 1, -1})
    results = [
        f"({op} {type_} n ({type_} {d}))"
        for op in ("div", "rem", "div-u", "rem-u")
        for d in divisors
    ]
    widened = [f"(extend i64 {each})" if bits == 32 else each for each in results]
    body = " ".join(f"(call _ %write-int (i32 1) {each})" for each in widened)
    edges = {0, 1, 6, 7, 1 << bits - 1, *divisors[:3], *divisors[-3:]}
    dividends = sorted(
        {signed(sign * n + step, bits) for n in edges for sign in (1, -1) for step in (-1, 0)}
    )
    calls = " ".join(f"(call _ divide ({type_} {n}))" for n in dividends)
    return read(f"(function divide [(n {type_})] _ {body} (return _)) {main(calls)}")


@native
@pytest.mark.parametrize("bits", [32, 64])
def test_division_by_constants(bits):
    program = dividing(bits, DIVISORS)
    assert natively(program) == interpreted(program)


def test_division_by_constants_at_every_stage_and_without_dividing():
    program = dividing(64, [7])
    everywhere(program)
    assert "\tidiv" not in assembly(program) and "\tdiv" not in assembly(program)


def test_only_ne_holds_of_a_nan():
    tests = [f"({op} f64 a b)" for op in ("eq", "ne", "lt", "le", "gt", "ge")]
    branches = [f"(if {test} [{show('(i32 1)')}] [{show('(i32 0)')}])" for test in tests]
    body = " ".join([*map(show, tests), *branches])
    calls = "(call _ compare (float f64 +nan) (float f64 1.0))"
    program = read(f"(function compare [(a f64) (b f64)] _ {body} (return _)) {main(calls)}")
    assert everywhere(program).stdout == b"0 1 0 0 0 0 " * 2


def test_switches_with_dense_and_sparse_keys():
    lowest, highest = -1 << 31, (1 << 31) - 1
    keys = [lowest, lowest + 1, lowest + 2, lowest + 3, -9, 1, 2, 3, 5, 6, 7, 8, 900, highest]
    cases = " ".join(f"(case [{key}] [(return (i32 {n}))])" for n, key in enumerate(keys))
    pick = f"(function pick [(x i32)] i32 (switch i32 x {cases} (case [] [(return (i32 -1))])))"
    tried = [*keys, lowest + 4, -1, 0, 4, 9, highest - 1]
    calls = " ".join(f"(call r pick (i32 {x})) {show('r')}" for x in tried)
    program = read(pick + main(calls, "(r i32)"))
    assert everywhere(program).stdout.split() == [b"%d" % n for n in range(len(keys))] + [b"-1"] * 6
