"""`exercise list`, `start` and `grade`, as students and instructors use them."""

import csv
import io
import json
import os
import pty
import subprocess
import sys
from pathlib import Path
from xml.etree import ElementTree

import pytest

from tests.course.submissions import EXERCISES, list_pass, reference_file, saved, solution
from tests.harness import ROOT

RIGHT = solution("expand-lists")
REVERSED = solution("expand-lists", "chain(e.elements)", "chain(e.elements[::-1])")


@pytest.fixture
def grade(cli):
    def call(text, *words, name="expand-lists"):
        return cli("exercise", "grade", name, saved(text, "mine.py"), *words)

    return call


def test_the_list_goes_from_easy_to_hard(cli):
    listed = json.loads(cli("exercise", "list", "--format", "json").out)
    assert [each["name"] for each in listed] == list(EXERCISES) and len(listed) >= 12
    assert (listed[0]["level"], listed[-1]["level"]) == ("easy", "hard")
    assert cli("exercise", "list").out.startswith("expand-lists ")


def test_start_never_overwrites(cli):
    assert cli("exercise", "start", "expand-lists", "week 1/é").status == 0
    folder = Path("week 1/é")
    assert (folder / "programs/01_empty.sil").exists() and (folder / "inputs/01_empty.txt").exists()
    assert cli("exercise", "start", "expand-lists", folder).status == 0
    saved("# my work", folder / "expand_lists.py")
    (folder / "handout.md").unlink()
    for action in ["start", "export"]:
        again = cli("exercise", action, "expand-lists", folder)
        assert again.status == 2 and "expand_lists.py' exists" in again.err
    assert (folder / "expand_lists.py").read_text() == "# my work"
    assert not (folder / "handout.md").exists()


@pytest.mark.parametrize(
    ("words", "message"),
    [
        ("grad anf mine.py", "did you mean 'grade'"),
        ("grade amf mine.py", "did you mean 'anf'"),
        ("grade anf", "write `stepwell exercise grade NAME FILE`"),
        ("grade anf nine.py", "did you mean 'mine.py'"),
        ("grade anf mine.py -o mine.py", "is an input"),
        ("grade anf . -o mine.py", "is an input"),
        ("grade anf . --format junit", "graded into CSV"),
        ("grade anf empty", "holds no submission"),
        ("grade expand-lists mine.py --show 9", "the last is 5"),
        ("grade anf mine.py --time-limit nan", "not a number above 0"),
        ("grade anf mine.py --jobs 0", "not a whole number above 0"),
        ("start expand-lists mine.py", "'mine.py' is not a folder"),
    ],
)
def test_bad_usage_gets_its_mend(cli, words, message):
    saved(RIGHT, "mine.py")
    os.mkdir("empty")
    answer = cli("exercise", *words.split())
    assert answer.status == 2 and message in answer.err
    assert Path("mine.py").read_text() == RIGHT


def test_full_marks_exit_with_0_and_any_test_can_be_shown(grade):
    answer = grade(list_pass("print('seen', e)"), "--show", 3)
    assert answer.status == 0 and answer.out.endswith("expand-lists: 5 of 5 marks\n")
    assert "(pair 10 (pair 20 (pair 30 zero)))" in answer.out
    assert "seen (list 10 20 30)" in answer.out


@pytest.mark.slow
@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_started_folder_is_one_students_however_the_file_was_saved(cli, encoding):
    cli("exercise", "start", "expand-lists", "week 1")
    Path("week 1/expand_lists.py").write_text(f"# λ\n{RIGHT}", encoding, newline="\r\n")
    assert cli("exercise", "grade", "expand-lists", "week 1").out.endswith("5 of 5 marks\n")


def test_the_first_failure_is_shrunk(grade):
    answer = grade(REVERSED, "--format", "json")
    report = json.loads(answer.out)
    assert (answer.status, report["score"], report["max_score"]) == (1, 2, 5)
    failure = report["tests"][2]
    assert failure["shrunk"] and len(failure["input"]) < len("(program [] (list 10 20 30))")
    assert "(pair " in failure["output"] and ", but the input writes " in failure["problem"]


@pytest.mark.slow
@pytest.mark.parametrize(
    ("name", "right", "wrong", "message"),
    [
        ("check-linearity", "left ^ self", "left - self", "does not consume 'ticket'"),
        ("annotate-effects", "if key in reached[key]", "if False", "should be [diverge]"),
        ("place-regions", "if users[r] == 1", "if False", "cells at its peak"),
    ],
)
def test_the_reference_tells_what_to_expect_of_a_smaller_program(
    grade, name, right, wrong, message
):
    out = grade(solution(name, right, wrong), name=name).out
    assert "The input, shrunk" in out and message in out


def test_an_exception_shows_only_the_students_frames(grade):
    out = grade(list_pass("helper()", top="def helper():\n    return {}['oops']")).out
    frames = [line.split()[1::4] for line in out.splitlines() if "File " in line]
    assert frames == [['"mine.py",', "list_"], ['"mine.py",', "helper"]]
    assert "KeyError: 'oops'" in out


def test_junit_is_well_formed_whatever_was_printed(grade):
    text = REVERSED.replace("return chain(e", "print('\\0\\x1b<&\\udc80')\n        return chain(e")
    suite = ElementTree.fromstring(grade(text, "--format", "junit").out)[0]
    assert (suite.get("tests"), suite.get("failures")) == ("5", "3")
    assert [len(case) for case in suite] == [0, 0, 1, 1, 1] and "<&" in suite[2][0].text


def test_gradescope_gets_its_results_file(grade):
    assert grade(REVERSED, "--format", "gradescope", "-o", "results.json") == (1, "", "")
    results = json.loads(Path("results.json").read_text())
    assert results["score"] == sum(test["score"] for test in results["tests"]) == 2
    assert [test["status"] for test in results["tests"]] == ["passed"] * 2 + ["failed"] * 3


def test_a_folder_becomes_one_safe_table(cli):
    saved(RIGHT, "class/zoë/src/expand_lists.py")
    saved("", "class/zoë/notes.py")
    saved(list_pass("while True: pass"), "class/loops.py")
    saved(REVERSED, "class/=1+1.py")
    saved("", "class/forgot/readme.txt")
    saved("", "class/__MACOSX/._loops.py")
    words = ["class", "--time-limit", "0.1", "-o", "marks.csv"]
    assert cli("exercise", "grade", "expand-lists", *words).status == 1
    rows = list(csv.DictReader(io.StringIO(Path("marks.csv").read_text("utf-8-sig"))))
    scores = {row["submission"]: int(row["score"]) for row in rows}
    assert scores == {"'=1+1.py": 2, "forgot": 0, "loops.py": 0, "zoë": 5}
    assert "expand_lists.py" in rows[1]["remark"] and "out of time" in rows[2]["remark"]


@pytest.mark.slow
def test_a_terminal_gets_a_progress_bar(tmp_path):
    saved(reference_file("expand-lists").read_text("utf-8"), tmp_path / "copied.py")
    terminal, other_end = pty.openpty()
    words = [sys.executable, ROOT / "driver.py", "exercise", "grade", "expand-lists", tmp_path]
    process = subprocess.Popen(
        words, stdout=subprocess.PIPE, stderr=other_end, env=os.environ | {"TERM": "xterm"}
    )
    os.close(other_end)
    drawn = b""
    with open(terminal, "rb", buffering=0) as screen, pytest.raises(OSError):  # at its end
        while True:
            drawn += screen.read(4096)
    assert b"Grading" in drawn and b"100%" in drawn
    assert b"a copy of the reference pass" in process.communicate()[0]


def test_an_exercise_of_ones_own_is_checked(cli):
    saved('title = "Mine"\nreplace = "anf"', "mine/exercise.toml")
    assert "did you mean 'replaces'" in cli("exercise", "start", "mine", "out").err
    saved('title = "Mine"\nreplaces = "expand-ifs"', "mine/exercise.toml")
    assert "needs test programs" in cli("exercise", "start", "mine", "out").err
    saved("main = 1", "mine/programs/1.sil")
    saved(RIGHT, "mine/starter.py")
    assert "must go from 'sil-indexed'" in cli("exercise", "start", "mine", "out").err
