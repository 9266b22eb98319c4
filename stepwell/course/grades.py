"""What grading finds. The fields are the keys of `exercise grade --format json`."""

from collections.abc import Sequence
from dataclasses import dataclass


@dataclass(frozen=True)
class Result:
    """Of one test. The fields after `passed` are filled in for a test that is failed or shown."""

    number: int
    about: str
    passed: bool
    program: str = ""  # the name of the file
    problem: str = ""
    input: str = ""
    shrunk: bool = False
    output: str = ""
    traceback: str = ""
    printed: str = ""

    @property
    def title(self) -> str:
        return f"{self.number}. {self.about}".removesuffix(". ")


@dataclass(frozen=True)
class Grade:
    exercise: str
    submission: str
    tests: Sequence[Result]
    remark: str = ""  # about the file as a whole, such as why it could not be graded

    @property
    def score(self) -> int:
        return sum(test.passed for test in self.tests)

    @property
    def max_score(self) -> int:
        return len(self.tests)

    @property
    def is_full(self) -> bool:
        return self.score == self.max_score

    @property
    def first_failure(self) -> Result | None:
        return next((test for test in self.tests if not test.passed), None)
