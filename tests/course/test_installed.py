"""The course works from a wheel, outside the checkout, with no tool on the path."""

import json
import subprocess
import sys

import pytest

from tests.course.submissions import EXERCISES, saved, solution
from tests.test_installation import call, wheel

pytestmark = pytest.mark.slow


def test_every_exercise_starts_and_grades(tmp_path):
    home, installed = tmp_path / "home", tmp_path / "environment"
    home.mkdir()
    call(sys.executable, "-m", "venv", "--without-pip", installed)
    pip = [sys.executable, "-m", "pip", "--python", installed / "bin/python"]
    call(*pip, "install", "--no-deps", wheel(tmp_path))
    call(*pip, "install", "ply")
    where = {"cwd": home, "env": {"HOME": str(home), "PATH": ""}}
    exercise = [installed / "bin/stepwell", "exercise"]

    listed = json.loads(call(*exercise, "list", "--format", "json", **where))
    assert [each["name"] for each in listed] == list(EXERCISES)
    for name in EXERCISES:
        call(*exercise, "start", name, name, **where)
        file = saved(solution(name), home / name / EXERCISES[name].file_name)
        assert "FAIL" not in call(*exercise, "grade", name, file, **where)
    call(*exercise, "export", "anf", "handout", **where)
    words = [installed / "bin/python", "-S", "handout/grade.py"]
    assert "7 of 7 marks" in call(*words, "anf/anf.py", **where)
    starter = subprocess.run([*words, "handout/anf.py"], capture_output=True, **where)
    assert starter.returncode == 1 and b"not written yet" in starter.stdout
