"""An exported handout grades with nothing but Python, and gives no solution away."""

import re
import subprocess
import sys
from pathlib import Path

import pytest

from tests.course.mistakes import MISTAKES
from tests.course.submissions import EXERCISES, reference_file, saved, solution


def graded(python, *words):
    """With no installed package in reach, and no tool on the path."""
    done = subprocess.run(
        [python, "-S", "handout/grade.py", *words], env={"PATH": ""}, capture_output=True, text=True
    )
    assert done.stderr == ""
    return done.returncode, done.stdout


@pytest.mark.parametrize(
    "name",
    [pytest.param(n, marks=[] if n == "uncover-liveness" else pytest.mark.slow) for n in EXERCISES],
)
def test_an_export_grades_alone_and_holds_no_solution(cli, name):
    assert cli("exercise", "export", name, "handout").status == 0
    files = [path for path in Path("handout").rglob("*") if path.is_file()]
    of_passes = {path.name for path in files if "passes" in path.parts}
    assert of_passes == {"__init__.py", "ends.py", "pipelines.py"}
    assert not any("snapshots" in path.parts or path.suffix == ".pyc" for path in files)
    defining = re.compile(rb"^class \w+\(\s*\w*(Pass|Check), source=", re.MULTILINE)
    starters = {path.name for path in files if defining.search(path.read_bytes())}
    assert starters == {"starter.py", EXERCISES[name].file_name}
    assert reference_file(name).read_bytes() not in [path.read_bytes() for path in files]

    python = Path(sys.executable).resolve()  # outside the virtual environment
    assert graded(python, saved(solution(name), "right.py"))[0] == 0
    mistake = MISTAKES[name][0]
    status, out = graded(python, saved(solution(name, mistake.right, mistake.wrong), "wrong.py"))
    assert status == 1 and f"Test {mistake.failed[0]} fails" in out


@pytest.mark.slow
def test_an_export_shrinks_for_a_check_whose_language_tells_right_from_wrong(cli):
    name = "check-upward-funargs"
    cli("exercise", "export", name, "handout")
    wrong = saved(solution(name, "[*type_.params, type_.result]", "[]"), "wrong.py")
    assert "The input, shrunk" in graded(sys.executable, wrong)[1]
