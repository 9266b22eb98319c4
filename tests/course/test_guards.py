"""Accidents cost only the tests that they happen in, and a borrowed answer earns nothing."""

import re

import pytest

from stepwell.course.grading.grader import Grader
from stepwell.course.worker.limits import Limits
from tests.course.submissions import (
    EXERCISES,
    cases,
    list_pass,
    reference_file,
    saved,
    solution,
)

slow = pytest.mark.slow


@pytest.fixture
def grade(tmp_path):
    def call(text, name="expand-lists", seconds=1.0):
        grader = Grader(EXERCISES[name], cases(name), Limits(seconds, megabytes=200))
        return grader.grade(str(saved(text, tmp_path / "mine.py")), explains=False)

    return call


@pytest.mark.parametrize(
    ("accident", "message"),
    [
        ("sys.exit(0)", "called `sys.exit`"),
        ("os._exit(0)", "ended Python, with status 0"),
        ("bytearray(1 << 32)", "ran out of memory"),
        ("e.elements = ()", "changed its input"),
        pytest.param("while True: print('flood' * 1000)", "ran out of time", marks=slow),
        pytest.param("while True: os.write(1, b'flood' * 1000)", "ran out of time", marks=slow),
        pytest.param("os.abort()", "ended Python, with signal", marks=slow),
        pytest.param("[bytes(range(256)) for _ in range(1 << 20)]", "ran out of", marks=slow),
        pytest.param("self.rewrite(e)", "recurses without end", marks=slow),
        pytest.param("input()", "raised EOFError", marks=slow),
        pytest.param("open('big', 'wb').write(bytes(1 << 25))", "too large", marks=slow),
    ],
)
def test_an_accident_costs_only_its_own_test(grade, accident, message):
    when = "if [repr(each) for each in e.elements] == ['10', '20', '30']:"
    result = grade(list_pass(when, f"    {accident}", top="import os, sys"))
    assert [test.passed for test in result.tests] == [True, True, False, True, True]
    assert message in result.tests[2].problem and len(result.tests[2].printed) <= 2_000


@slow
def test_a_pass_that_sleeps_is_stopped(grade):
    result = grade(list_pass("e.elements and time.sleep(3600)", top="import time"), seconds=0.2)
    assert result.score == 1 and "did not answer for 6 seconds" in result.tests[1].problem
    assert result.tests[2].problem == "not run, as test 2 hung"


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("def broken(:", "SyntaxError"),
        (solution("expand-ifs"), "this exercise goes from 'sil-without-strings'"),
        pytest.param("", "must define one pass", marks=slow),
        pytest.param("raise SystemExit", "raised SystemExit as it was loaded", marks=slow),
        pytest.param("import os; os._exit(0)", "ended Python", marks=slow),
        pytest.param("while True: pass", "ran out of time as it was loaded", marks=slow),
    ],
    ids=["syntax", "other", "empty", "exit", "hard-exit", "loop"],
)
def test_a_file_that_is_no_solution_says_why(grade, text, message):
    result = grade(text)
    assert result.score == 0 and message in result.remark


IMPORT = "from passes.sil.literals.expand_lists import ExpandLists"


@pytest.mark.parametrize(
    "text",
    [
        f"{IMPORT}\nclass Mine(ExpandLists): pass",
        list_pass("try: importlib.import_module('passes.sil.literals.expand_lists')",
                  "except: pass", top="import importlib"),
        pytest.param(IMPORT, marks=slow),
        pytest.param(list_pass("stepwell.loads('main = []', lang='sil').check()",
                               top="import stepwell"), marks=slow),
    ],
    ids=["subclass", "late", "bare", "through-the-api"],
)  # fmt: skip
def test_importing_the_reference_earns_nothing(grade, text):
    result = grade(text)
    assert result.score == 0 and "imports from `passes`" in result.remark


def test_a_name_that_would_do_the_work_is_off_limits(grade):
    result = grade("from nanopass import rename_bound as r\n" + solution("uniquify"), "uniquify")
    assert result.score == 0 and "it uses `rename_bound`" in result.remark


@slow
def test_a_students_own_function_or_parameter_may_have_that_name(grade):
    assert grade(solution("uniquify", "declare", "rename_bound"), "uniquify").is_full
    name = "check-upward-funargs"
    assert grade(re.sub(r"\btype_\b", "free", solution(name)), name).is_full


@slow
def test_the_references_own_modules_are_for_it_alone(grade):
    text = reference_file("allocate-registers").read_text("utf-8")
    assert grade(text, "allocate-registers").is_full
    assert grade(text + "# mine\n", "allocate-registers").score == 0
