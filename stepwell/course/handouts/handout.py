"""The files that a student starts with. The example and the grammars are made afresh each time."""

import os
import textwrap
from collections.abc import Mapping, Sequence
from pathlib import Path

from nanopass import Rejection, UsageError
from nanopass.files import read_source
from nanopass.pipeline import run_step
from stepwell.course.cases import Case, tests_of
from stepwell.course.exercise import Exercise
from stepwell.course.handouts.grammars import grammars
from stepwell.course.preparing import input_of
from stepwell.course.showing import fenced, shown
from stepwell.output import write_output

HANDOUT = "handout.md"
EXAMPLE = "{{example}}"  # where the worked example goes
_PRIMER = Path(__file__).with_name("primer.md")

Files = Mapping[str, bytes]  # by their paths in a folder


def student_files(exercise: Exercise, cases: Sequence[Case], command: str) -> Files:
    """`command` grades a file that is named after it."""
    return {
        HANDOUT: handout(exercise, cases, command).encode(),
        exercise.file_name: (exercise.folder / "starter.py").read_bytes(),
        **{f"programs/{path.name}": path.read_bytes() for path in exercise.programs},
        **{f"inputs/{Path(case.program).stem}.txt": case.text.encode() for case in cases},
    }


def write_new(folder: Path, files: Files) -> None:
    """Write all the files, or none if one would change what is there."""
    for name, content in files.items():
        path = folder / name
        if os.path.lexists(path) and not (path.is_file() and path.read_bytes() == content):
            raise UsageError(f"'{path}' exists, and may be your work; choose another folder")
        if blocking := [p for p in path.parents if os.path.lexists(p) and not p.is_dir()]:
            raise UsageError(f"'{blocking[0]}' is not a folder")
    for name, content in files.items():
        path = folder / name
        if not path.exists():
            path.parent.mkdir(parents=True, exist_ok=True)
            write_output(str(path), content)


def handout(exercise: Exercise, cases: Sequence[Case], command: str) -> str:
    written = read_source(exercise.folder / HANDOUT).text.strip()
    sections = [
        f"# {exercise.title}",
        written.replace(EXAMPLE, _example(exercise)) if EXAMPLE in written else written,
        _grading(exercise, cases, command),
        _PRIMER.read_text("utf-8").strip(),
        grammars(exercise, cases),
    ]
    return "\n\n".join(sections) + "\n"


def _example(exercise: Exercise) -> str:
    path = next(exercise.folder.glob("example.*"), None)
    if path is None:
        raise UsageError(f"the handout asks for {EXAMPLE}, so '{exercise.folder}' needs example.*")
    tree, step, options = input_of(exercise, path)
    parts = []
    if path.suffix != ".txt":
        parts += [fenced(read_source(path).text), "reaches your pass as"]
    parts.append(fenced(shown(tree, step.source)))
    try:
        output = run_step(step, tree, options).program
    except Rejection as rejection:
        return "\n\n".join([*parts, "and is rejected:", fenced(rejection.message)])
    return "\n\n".join([*parts, "and may become", fenced(shown(output, step.target))])


def _grading(exercise: Exercise, cases: Sequence[Case], command: str) -> str:
    rows = []
    for number, (case, *_) in tests_of(cases).items():
        limit = case.expected.limit
        within = "" if limit is None else f" (at most {limit:,} {exercise.unit})"
        rows.append(f"{number}. {case.about or case.program}{within}")
    banned = " or ".join(f"`{name}`" for name in exercise.off_limits)
    rules = (
        "Each test is one mark. `programs/` holds them, and `inputs/` shows each as your pass gets"
        " it. The first failure is explained; add `--show NUMBER` to see any test, with what your"
        " pass printed. Hand in the one file. It earns nothing if it imports the compiler's own"
        f" `passes`{banned and f', or uses {banned} from the library'}."
    )
    grade = f"    {command} {exercise.file_name}"
    return "\n\n".join(["## Grading", grade, textwrap.fill(rules, 100), "\n".join(rows)])
