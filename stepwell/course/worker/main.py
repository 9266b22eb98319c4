"""The child process that runs one submission.

It reads a `Job` from a file in its scratch folder, and answers with lines of JSON: a remark, then a
result for each test, then the first failure again, shrunk. It ends when standard input does.
"""

import json
import os
import shutil
import sys
import threading
from contextlib import redirect_stderr, redirect_stdout
from dataclasses import asdict, dataclass, replace
from pathlib import Path
from typing import NoReturn, TextIO

from nanopass import Node, Pass
from nanopass.errors import StepwellError
from nanopass.files import read_source
from nanopass.limits import deeply
from stepwell.course.cases import Case, cases_from_json, tests_of
from stepwell.course.exercise import Exercise, read_exercise
from stepwell.course.grades import Result
from stepwell.course.showing import first_lines, shown
from stepwell.course.worker import borrowing
from stepwell.course.worker.judging import OUT_OF_MEMORY, Judge, Verdict
from stepwell.course.worker.limits import Limits, Printed, impose
from stepwell.course.worker.shrinking import shrunk
from stepwell.user_passes import load_pass, user_traceback
from stepwell.verifying.time_limit import OutOfTime

JOB_FILE = "job.json"

_LINES_SHOWN = 80
_TRIVIAL_SUPPORT = 90  # characters: shrinking leaves the functions that a language requires, empty
_SECONDS_TO_IMPORT = 2  # more for loading a file, whose imports may need compiling


@dataclass(frozen=True)
class Job:
    folder: str  # of the exercise
    submission: str
    cases: str  # as JSON
    limits: Limits
    explains: bool  # whether to shrink the first failure
    show: int | None = None  # the test to show even if it passes


class _Refused(Exception):
    """The submission earns nothing, for the reason given."""


class Worker:
    def __init__(self, job: Job, answers: TextIO) -> None:
        self.job, self.answers = job, answers
        self.exercise = read_exercise(Path(job.folder))
        self.source, self.target = self.exercise.languages
        self.cases = cases_from_json(job.cases)
        self.reference = borrowing.reference_in(self.cases[0].reference)
        self.withheld: borrowing.PassesWithheld | None = None

    def answer(self, **message: object) -> None:
        print(json.dumps(message), file=self.answers, flush=True)

    def work(self) -> None:
        impose(self.job.limits)
        self.answer(started=True)
        try:
            self.grade(self.load())
        except _Refused as refusal:
            self.answer(refused=str(refusal))

    def load(self) -> type[Pass]:
        try:
            remark = self.inspect(read_source(self.job.submission).text)
            limits = replace(self.job.limits, seconds=self.job.limits.seconds + _SECONDS_TO_IMPORT)
            definition = limits.call(lambda: load_pass(self.job.submission))
        except _Refused:
            raise
        except BaseException as error:
            self.check_imports()
            raise _Refused(_why_not_loaded(error)) from None
        _check_languages(definition, self.exercise)
        self.answer(remark=remark)
        return definition

    def inspect(self, text: str) -> str:
        """The reference's own text may use the modules that were written for it."""
        if self.reference and borrowing.is_text_of(self.reference, text):
            return "this is a copy of the reference pass"
        self.withheld = borrowing.PassesWithheld()
        if complaint := borrowing.use_off_limits(text, self.exercise.off_limits):
            raise _Refused(complaint)
        return ""

    def check_imports(self) -> None:
        if self.withheld and self.withheld.was_asked:
            raise _Refused(borrowing.IMPORTS_PASSES)

    def grade(self, definition: type[Pass]) -> None:
        failures: list[tuple[Judge, Case, Verdict, Result]] = []
        for cases in tests_of(self.cases).values():
            for case in cases:
                judge = Judge(self.exercise, definition, case.options, self.job.limits)
                verdict, result = self.attempt(judge, case, cases[0].about)
                if verdict.fault:
                    failures.append((judge, case, verdict, result))
                    break
            self.check_imports()
            self.answer(result=asdict(result))
        to_explain = [each for each in failures if self.job.show in (None, each[1].number)]
        if self.job.explains and to_explain:
            self.explain(*to_explain[0])

    def attempt(self, judge: Judge, case: Case, about: str) -> tuple[Verdict, Result]:
        tree, printed = case.tree(self.source), Printed()
        with redirect_stdout(printed), redirect_stderr(printed):
            verdict = judge.verdict(tree, case.expected, judge.run_input(tree))
        result = Result(case.number, about, passed=verdict.fault is None)
        if verdict.fault or case.number == self.job.show:
            result = replace(result, program=case.program, printed=printed.text)
            result = self.with_evidence(result, case.tree(self.source), verdict)
        return verdict, result

    def explain(self, judge: Judge, case: Case, failure: Verdict, result: Result) -> None:
        if found := shrunk(judge, self.reference, case.tree(self.source), case.expected, failure):
            tree, verdict = found
            printed = Printed()
            if result.printed:
                with redirect_stdout(printed), redirect_stderr(printed):
                    judge.verdict(tree, case.expected, None)
            result = replace(result, shrunk=True, printed=printed.text)
            self.answer(result=asdict(self.with_evidence(result, tree, verdict)))

    def with_evidence(self, result: Result, tree: Node, verdict: Verdict) -> Result:
        try:
            output = shown(verdict.output, self.target, _TRIVIAL_SUPPORT) if verdict.output else ""
        except Exception:
            output = "(too malformed to print)"
        return replace(
            result,
            problem=verdict.problem,
            input=first_lines(shown(tree, self.source, _TRIVIAL_SUPPORT), _LINES_SHOWN),
            output=first_lines(output, _LINES_SHOWN),
            traceback=verdict.traceback,
        )


def _check_languages(definition: type[Pass], exercise: Exercise) -> None:
    source, target = exercise.languages
    if (definition.source, definition.target) != (source, target):
        raise _Refused(
            f"this exercise goes from '{source.name}' to '{target.name}', but {definition.__name__}"
            f" goes from '{definition.source.name}' to '{definition.target.name}'"
        )


def _why_not_loaded(error: BaseException) -> str:
    match error.__cause__ or error:
        case OutOfTime():
            problem = "it ran out of time as it was loaded"
        case MemoryError():
            problem = OUT_OF_MEMORY
        case SystemExit():
            problem = "it raised SystemExit as it was loaded"
        case _ if isinstance(error, StepwellError):
            problem = str(error).removeprefix("error: ")
        case _:
            problem = f"it raised {type(error).__name__} as it was loaded"
    return f"{problem}\n{user_traceback(error)}".rstrip()


def _end_with(parent: TextIO, scratch: Path) -> NoReturn:
    parent.read()
    shutil.rmtree(scratch, ignore_errors=True)  # an interrupted parent has not
    os._exit(1)


def main() -> NoReturn:
    parent, answers = os.fdopen(os.dup(0)), os.fdopen(os.dup(1), "w")
    scratch = Path(sys.argv[-1])
    fields = json.loads((scratch / JOB_FILE).read_text("utf-8"))
    worker = Worker(Job(**fields | {"limits": Limits(**fields["limits"])}), answers)
    nowhere = os.open(os.devnull, os.O_RDWR)
    for stream in (0, 1, 2):
        os.dup2(nowhere, stream)
    threading.Thread(target=_end_with, args=[parent, scratch], daemon=True).start()
    deeply(worker.work)()
    os._exit(0)  # without waiting for threads that the submission began
