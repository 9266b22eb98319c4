"""What the front ends and their interpreters share."""

import math

import pytest

from languages.arithmetic import divide, divide_floats, remainder, round_to_single, signed
from nanopass import Trap
from nanopass.evaluation import finish
from nanopass.parsing.numbers import natural_up_to


def total(n):
    return n + (yield total(n - 1)) if n else 0


def count_down(n):
    left = yield n - 1
    return count_down(left) if left else "done"


def test_evaluation_nests_deeper_than_python_does():
    assert finish(total(50_000), max_waiting=50_001) == 50_000 * 50_001 // 2


def test_too_many_waiting_rules_overflow_the_stack():
    with pytest.raises(Trap, match="stack overflow"):
        finish(total(10), max_waiting=10)


def test_a_tail_call_does_not_wait():
    assert finish(count_down(1_000), max_waiting=1) == "done"


@pytest.mark.parametrize(
    ("digits", "radix", "value"),
    [
        ("255", 10, 255),
        ("256", 10, None),
        ("000", 10, 0),
        ("fF", 16, 255),
        ("11111111", 2, 255),
        pytest.param("0" * 10_000 + "7", 10, 7, id="many zeros"),
        pytest.param("9" * 10_000, 10, None, id="many nines"),
    ],
)
def test_a_literal_is_read_up_to_its_limit(digits, radix, value):
    assert natural_up_to(255, digits, radix) == value


def test_integers_wrap_and_divide_towards_zero():
    assert [signed(n, 8) for n in (127, 128, -129)] == [127, -128, 127]
    assert [divide(-7, 2), remainder(-7, 2), divide(7, -2), remainder(7, -2)] == [-3, -1, -3, 1]
    with pytest.raises(Trap, match="division by zero"):
        remainder(1, 0)


def test_floats_never_trap_and_are_rounded_once():
    assert divide_floats(1.0, -0.0) == -math.inf
    assert round_to_single(1e39) == math.inf
    assert round_to_single(2**60 + 2**36 + 1) == 2**60 + 2**37
