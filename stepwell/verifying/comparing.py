"""Whether two runs of a program contradict each other.

A run that was cut short, or that met a limit on stack or memory, shows only how the program's
output starts. It contradicts another run only as far as that goes.
"""

from enum import Enum
from os.path import commonprefix
from typing import NamedTuple

from stepwell.verifying.behaviour import EXECUTABLE, STACK_OVERFLOW, Behaviour, Ending

_QUOTED_BYTES = 60
_SHALLOW = 1_000  # a run of fewer steps than this makes too few calls to fill any stack


class Symptom(Enum):
    RESULT = "changes what the program does"
    STUCK = "makes the program go wrong"
    ENDLESS = "makes the program run on and on"
    EXHAUSTED = "makes the program run out of room"


class Difference(NamedTuple):
    """Each side completes a sentence that starts with "it", as in "exits with status 3"."""

    symptom: Symptom
    expected: str
    actual: str

    def __str__(self) -> str:
        return f"it {self.actual}, but before it {self.expected}"


def step_limit_after(earlier: Behaviour, slack: int = 100_000) -> int:
    """How many steps a later stage may take. Lowering turns single steps into calls and loops."""
    return slack + 50 * (earlier.steps + len(earlier.stdout) + len(earlier.stderr))


def difference(expected: Behaviour, actual: Behaviour) -> Difference | None:
    """How `actual` contradicts `expected`, if it does.

    Running out of steps counts against `actual`, so give it `step_limit_after(expected)`.
    """
    endings = expected.how_it_ends, actual.how_it_ends
    if actual.ending is Ending.STUCK:
        return Difference(Symptom.STUCK, *endings)
    ends_otherwise = expected.is_complete and actual.is_complete and endings[0] != endings[1]
    shorter, longer = sorted([expected.stdout, actual.stdout], key=len)
    if ends_otherwise and longer.startswith(shorter):  # or the output is the earlier sign
        return Difference(Symptom.RESULT, *endings)
    if in_output := _difference_in_output(expected, actual):
        return in_output
    if expected.is_complete and _is_endless(expected, actual):
        return Difference(Symptom.ENDLESS, *endings)
    if expected.is_complete and _should_have_room(expected, actual):
        return Difference(Symptom.EXHAUSTED, *endings)
    return None


def _difference_in_output(expected: Behaviour, actual: Behaviour) -> Difference | None:
    for stream, old, new in [
        ("", expected.stdout, actual.stdout),
        (" of standard error", expected.stderr, actual.stderr),
    ]:
        may_grow = (new.startswith(old) and not expected.is_complete) or (
            old.startswith(new) and not actual.is_complete
        )
        if old != new and not may_grow:
            at = len(commonprefix([old, new]))
            return Difference(Symptom.RESULT, _writes(old, at, stream), _writes(new, at, stream))
    return None


def _is_endless(expected: Behaviour, actual: Behaviour) -> bool:
    if actual.runner == EXECUTABLE:  # which counts no steps
        return actual.ending is Ending.OUT_OF_TIME and actual.seconds > 2 + 3 * expected.seconds
    return actual.ending is Ending.OUT_OF_STEPS


def _should_have_room(expected: Behaviour, actual: Behaviour) -> bool:
    """Limits differ between interpreters, so only two cases are clear."""
    if actual.ending is not Ending.EXHAUSTED or expected.runner == EXECUTABLE:
        return False
    is_shallow = actual.reason == STACK_OVERFLOW and expected.steps < _SHALLOW <= actual.steps
    return is_shallow or expected.runner == actual.runner


def _writes(output: bytes, at: int, stream: str) -> str:
    """Quote the line of `output` that holds the offset `at`."""
    line_start = output.rfind(b"\n", 0, at) + 1
    line_end = output.find(b"\n", at) + 1 or len(output)
    start = max(line_start, at - _QUOTED_BYTES // 2)
    end = min(line_end, start + _QUOTED_BYTES)
    quoted = repr(output[start:end].decode(errors="backslashreplace")) if start < end else "nothing"
    before, after = "..." * (start > line_start), "..." * (end < line_end)
    line = output.count(b"\n", 0, at) + 1
    return f"writes {before}{quoted}{after} on line {line}{stream}"
