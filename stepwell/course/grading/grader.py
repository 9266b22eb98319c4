"""Grade one submission. If it takes its worker down, a new one goes on with the next test."""

import os
import re
from collections.abc import Sequence
from contextlib import closing
from dataclasses import dataclass, replace
from pathlib import Path

from stepwell.course.cases import Case, cases_to_json, tests_of
from stepwell.course.exercise import Exercise
from stepwell.course.grades import Grade, Result
from stepwell.course.grading.child import Ended, Message, messages_from
from stepwell.course.showing import first_lines
from stepwell.course.worker.limits import Limits
from stepwell.course.worker.main import Job

_UNPRINTABLE = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")
_LONGEST_TEXT = 10_000
_LINES_SHOWN = 40


def printable(text: str) -> str:
    """A student's text, without what would upset a terminal or an XML parser."""
    return _UNPRINTABLE.sub("\ufffd", text[:_LONGEST_TEXT])


@dataclass(frozen=True)
class Grader:
    exercise: Exercise
    cases: Sequence[Case]
    limits: Limits
    scratch: Path | None = None  # where the workers' folders go

    def grade(self, path: str, explains: bool = True, show: int | None = None) -> Grade:
        sheet = _Sheet(self, path)
        while cases := [case for case in self.cases if case.number not in sheet.results]:
            # Only the first failure is shrunk, and an earlier worker may have met it.
            shrinks = explains and (show is not None or not sheet.has_failure)
            folder, file = str(self.exercise.folder), os.path.abspath(path)
            sheet.follow(Job(folder, file, cases_to_json(cases), self.limits, shrinks, show))
        return sheet.grade()

    def nothing_for(self, path: str, reason: str) -> Grade:
        sheet = _Sheet(self, path)
        sheet.refuse(reason)
        return sheet.grade()


class _Sheet:
    """The results so far."""

    def __init__(self, grader: Grader, path: str) -> None:
        self.name, self.path = grader.exercise.name, path
        self.scratch = grader.scratch
        self.tests = tests_of(grader.cases)
        self.results: dict[int, Result] = {}
        self.remark = ""
        self.is_loaded = False

    @property
    def has_failure(self) -> bool:
        return not all(result.passed for result in self.results.values())

    def grade(self) -> Grade:
        results = [self.results[number] for number in self.tests]
        return Grade(self.name, printable(self.path), results, self.remark)

    def follow(self, job: Job) -> None:
        self.is_loaded = False
        with closing(messages_from(job, self.scratch)) as messages:
            try:
                for message in messages:
                    self.note(message)
            except Ended as ended:
                self.blame(str(ended), ended.hung)

    def note(self, message: Message) -> None:
        match message:
            case {"remark": str(remark)}:
                self.remark, self.is_loaded = remark, True
            case {"refused": str(reason)}:
                self.refuse(reason)
            case {"result": dict(fields)}:
                fields |= {key: self.tidy(v) for key, v in fields.items() if isinstance(v, str)}
                result = Result(**fields)
                self.results[result.number] = result

    def tidy(self, text: str) -> str:
        return printable(text.replace(os.path.abspath(self.path), self.path))

    def refuse(self, reason: str) -> None:
        self.remark = f"no marks: {self.tidy(reason)}"
        self.results = {number: self.failed(number, "") for number in self.tests}

    def blame(self, problem: str, hung: bool) -> None:
        """The worker's end falls on the test that it was at, if any was left."""
        waiting = [number for number in self.tests if number not in self.results]
        if waiting and not self.is_loaded:
            self.refuse(problem)
        elif waiting:
            case = self.tests[waiting[0]][0]
            text = first_lines(case.text, _LINES_SHOWN)
            failure = replace(self.failed(case.number, problem), program=case.program, input=text)
            self.results[case.number] = failure
            for number in waiting[1:] if hung else ():
                self.results[number] = self.failed(number, f"not run, as test {case.number} hung")

    def failed(self, number: int, problem: str) -> Result:
        return Result(number, self.tests[number][0].about, passed=False, problem=problem)
