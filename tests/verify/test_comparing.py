import pytest

from stepwell.verifying.behaviour import Behaviour, Ending
from stepwell.verifying.comparing import Symptom, difference
from stepwell.verifying.time_limit import OutOfTime, within


def exits(stdout=b"", status=0, runner="a", steps=5_000, **more):
    return Behaviour(Ending.EXIT, status, stdout=stdout, runner=runner, steps=steps, **more)


def ends(ending, stdout=b"", reason="", runner="a"):
    return Behaviour(ending, reason=reason, stdout=stdout, runner=runner, steps=250_000)


def overflows(stdout=b"", runner="a"):
    return ends(Ending.EXHAUSTED, stdout, "stack overflow", runner)


@pytest.mark.parametrize(
    ("expected", "actual", "symptom"),
    [
        (exits(b"1"), exits(b"1"), None),
        (exits(b"1"), exits(b"12"), Symptom.RESULT),
        (exits(), exits(status=1), Symptom.RESULT),
        (exits(), exits(stderr=b"!"), Symptom.RESULT),
        (exits(b"1"), ends(Ending.TRAP, b"2"), Symptom.RESULT),
        (ends(Ending.TRAP, reason="x"), ends(Ending.TRAP, reason="y"), Symptom.RESULT),
        (exits(), ends(Ending.STUCK), Symptom.STUCK),
        (exits(), ends(Ending.OUT_OF_STEPS), Symptom.ENDLESS),
        # A run that was cut short counts for the output that it got to.
        (exits(b"12"), ends(Ending.OUT_OF_TIME, b"1"), None),
        (exits(b"12"), ends(Ending.OUT_OF_TIME, b"2"), Symptom.RESULT),
        (exits(b"12"), ends(Ending.OUT_OF_TIME, b"123"), Symptom.RESULT),
        (ends(Ending.OUT_OF_TIME, b"1"), exits(b"12"), None),
        (ends(Ending.OUT_OF_TIME, b"12"), exits(b"1"), Symptom.RESULT),
        # Stacks differ in size.
        (overflows(b"1"), exits(b"12", runner="b"), None),
        (overflows(b"12"), overflows(b"1", runner="b"), None),
        (exits(), overflows(runner="b"), None),
        (exits(), overflows(), Symptom.EXHAUSTED),
        (exits(steps=10), overflows(runner="b"), Symptom.EXHAUSTED),
    ],
)
def test_difference(expected, actual, symptom):
    found = difference(expected, actual)
    assert (found and found.symptom) == symptom


def test_a_difference_quotes_the_line():
    found = difference(exits(b"a\nb\nc\n"), exits(b"a\nb\n"))
    assert str(found) == "it writes nothing on line 3, but before it writes 'c\\n' on line 3"


def test_endless_python_code_is_stopped():
    def spin():
        while True:
            pass

    with pytest.raises(OutOfTime):
        within(0.05, spin)
    assert within(60, lambda: 7) == 7
