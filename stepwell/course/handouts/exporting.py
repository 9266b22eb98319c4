"""Write a handout that grades on its own, with nothing installed but Python.

It holds the modules that the grader imports, and the test programs compiled as far as the pass.
No pass is among those modules, so it gives away neither this exercise nor any other.
"""

import ast
from collections.abc import Iterator, Sequence
from pathlib import Path

from stepwell.course.cases import STORED, Case, cases_to_json
from stepwell.course.exercise import MANIFEST, ROOT, Exercise
from stepwell.course.handouts.handout import Files, student_files

_GRADER = "grader"
_ENTRY_POINTS = ["stepwell.cli", "stepwell.commands.exercise", "stepwell.course.worker.main"]
_SCRIPT = '''\
"""Grade a file, or a folder of them: `python grade.py {file}`. `--help` says more."""

import os
import sys
from pathlib import Path

if sys.version_info < (3, 11):
    sys.exit("The grader needs Python 3.11 or later.")

here = Path(__file__).resolve().parent
grader = here / "{grader}"
words = sys.argv[1:] or [str(here / "{file}")]
sys.path[0] = str(grader)

from stepwell.cli import run_as_process

try:
    run_as_process(["exercise", "grade", str(grader / "exercises" / "{folder}"), *words])
except KeyboardInterrupt:
    os._exit(130)
'''


def exported_files(exercise: Exercise, cases: Sequence[Case]) -> Files:
    own = [exercise.folder / name for name in (MANIFEST, "starter.py", "goal.py")]
    own = [path for path in own if path.exists()]
    interpreters = [
        each.interpreter.split(":")[0] for each in exercise.languages if each.interpreter
    ]
    imported = [name for path in own[1:] for name in _imports(path, lazy_ones=True)]
    modules = _closure([*_ENTRY_POINTS, *interpreters, *imported])
    folder = exercise.folder.name
    script = _SCRIPT.format(file=exercise.file_name, grader=_GRADER, folder=folder)
    return {
        **student_files(exercise, cases, "python grade.py"),
        "grade.py": script.encode(),
        **{f"{_GRADER}/{path.relative_to(ROOT).as_posix()}": path.read_bytes() for path in modules},
        **{f"{_GRADER}/exercises/{folder}/{path.name}": path.read_bytes() for path in own},
        f"{_GRADER}/exercises/{folder}/{STORED}": cases_to_json(cases).encode(),
    }


def _closure(names: list[str]) -> list[Path]:
    """The files of these modules, and of all of ours that they import."""
    found: set[Path] = set()
    while names:
        name = names.pop()
        path = _file_of(name)
        if path and path not in found:
            found.add(path)
            # What `stepwell` imports late serves the other commands.
            names += _imports(path, lazy_ones=not name.startswith("stepwell"))
            names.append(name.rpartition(".")[0])
    return sorted(found)


def _file_of(module: str) -> Path | None:
    if module.partition(".")[0] not in ("stepwell", "passes", "languages", "nanopass"):
        return None
    path = ROOT.joinpath(*module.split("."))
    files = [path / "__init__.py", path.with_suffix(".py")]
    # By its listing, for a file system that takes the class `Program` for `program.py`.
    return next((p for p in files if p.is_file() and p in p.parent.iterdir()), None)


def _imports(path: Path, lazy_ones: bool) -> Iterator[str]:
    """The modules that a file imports, among other names that it may import from them."""
    module = ast.parse(path.read_bytes())
    for statement in ast.walk(module) if lazy_ones else module.body:
        if isinstance(statement, ast.Import):
            yield from (alias.name for alias in statement.names)
        elif isinstance(statement, ast.ImportFrom) and statement.module:
            yield statement.module
            yield from (f"{statement.module}.{alias.name}" for alias in statement.names)
