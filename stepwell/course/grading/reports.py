"""Write a grade for a student, or for the tools that instructors use."""

import json
import textwrap
from collections.abc import Callable
from dataclasses import asdict
from xml.etree import ElementTree

from stepwell.course.grades import Grade, Result


def as_text(grade: Grade, show: int | None = None) -> str:
    lines = [f"{'pass' if test.passed else 'FAIL'}  {test.title}" for test in grade.tests]
    chosen = next((test for test in grade.tests if test.number == show), grade.first_failure)
    if chosen and (story := _story(chosen)):
        outcome = "passes" if chosen.passed else "fails"
        where = f" on programs/{chosen.program}" if chosen.program else ""
        lines += ["", f"Test {chosen.number} {outcome}{where}.", "", story]
    if grade.remark:
        lines += ["", f"{grade.submission}: {grade.remark}"]
    return "\n".join([*lines, "", _total(grade), ""])


def as_json(grade: Grade) -> str:
    fields = {"score": grade.score, "max_score": grade.max_score, **asdict(grade)}
    return json.dumps(fields, indent=2) + "\n"


def as_junit(grade: Grade) -> str:
    counts = {"tests": str(grade.max_score), "failures": str(grade.max_score - grade.score)}
    suites = ElementTree.Element("testsuites", counts)
    suite = ElementTree.SubElement(suites, "testsuite", counts, name=grade.exercise, errors="0")
    for test in grade.tests:
        case = ElementTree.SubElement(suite, "testcase", classname=grade.exercise, name=test.title)
        if not test.passed:
            failure = ElementTree.SubElement(case, "failure", message=summary(grade, test))
            failure.text = _story(test) or grade.remark
    ElementTree.indent(suites)
    return f'<?xml version="1.0" encoding="utf-8"?>\n{ElementTree.tostring(suites, "unicode")}\n'


def as_gradescope(grade: Grade) -> str:
    """The `results.json` that an autograder leaves for Gradescope."""
    tests = [
        {
            "name": test.about or test.title,
            "number": str(test.number),
            "score": int(test.passed),
            "max_score": 1,
            "status": "passed" if test.passed else "failed",
            "output": "" if test.passed else _story(test) or grade.remark,
            "visibility": "visible",
        }
        for test in grade.tests
    ]
    output = "\n".join(filter(None, [grade.remark, _total(grade)]))
    return json.dumps({"score": grade.score, "output": output, "tests": tests}, indent=2) + "\n"


FOR_TOOLS: dict[str, Callable[[Grade], str]] = {
    "json": as_json,
    "junit": as_junit,
    "gradescope": as_gradescope,
}


def summary(grade: Grade, test: Result) -> str:
    """Why a test failed, on one line."""
    return " ".join((test.problem or grade.remark).split())


def _total(grade: Grade) -> str:
    return f"{grade.exercise}: {grade.score} of {grade.max_score} marks"


def _story(test: Result) -> str:
    parts = {
        "The input, shrunk" if test.shrunk else "The input": test.input,
        "What your pass made of it": test.output,
        "What your pass printed": test.printed,
        "What went wrong": "\n".join(filter(None, [test.problem, test.traceback])),
    }
    return "\n\n".join(
        f"{title}:\n{textwrap.indent(text.rstrip(), '  ')}" for title, text in parts.items() if text
    )
