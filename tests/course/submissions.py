"""Submissions for the tests, and a quick way to judge one without a child process."""

import importlib.util
import re
from functools import cache
from pathlib import Path

from nanopass.limits import deeply
from stepwell.course.cases import tests_of as by_number
from stepwell.course.exercise import all_exercises
from stepwell.course.preparing import cases_of
from stepwell.course.worker.judging import Judge
from stepwell.course.worker.limits import Limits
from stepwell.user_passes import load_pass

EXERCISES = {exercise.name: exercise for exercise in all_exercises()}
SOLUTIONS = Path(__file__).parents[1] / "compatibility" / "solutions"


@cache
def cases(name):
    return cases_of(EXERCISES[name])


def reference_file(name):
    return Path(importlib.util.find_spec(cases(name)[0].reference).origin)


def solution(name, right="", wrong=""):
    """The stored solution, or that with a change."""
    text = (SOLUTIONS / EXERCISES[name].file_name).read_text("utf-8")
    assert right in text
    return text.replace(right, wrong)


def starter(name):
    return (EXERCISES[name].folder / "starter.py").read_text("utf-8")


def identity(name):
    """The starter's heading, over a pass that returns its input."""
    heading = re.match(r"(?s).*?^class .*?:$", starter(name), re.MULTILINE)[0]
    return f"{heading}\n    def run(self, program):\n        return program\n"


def list_pass(*lines, top=""):
    """A solution to the first exercise that does something else before its work."""
    body = "".join(f"{line}\n        " for line in lines)
    return top + "\n" + solution("expand-lists", "return chain(e", body + "return chain(e")


def saved(text, path):
    path = Path(path)
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(text, "utf-8")
    return path


@deeply
def problems(name, path):
    """What is wrong in each test that the file fails."""
    exercise, definition, found = EXERCISES[name], load_pass(path), {}
    for number, group in by_number(cases(name)).items():
        for case in group:
            judge = Judge(exercise, definition, case.options, Limits())
            tree = case.tree(exercise.languages[0])
            if problem := judge.verdict(tree, case.expected, judge.run_input(tree)).problem:
                found.setdefault(number, problem)
    return found
