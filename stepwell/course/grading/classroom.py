"""Grade a folder of submissions side by side, into one table."""

import csv
import io
import os
import sys
from collections.abc import Iterable, Sequence
from concurrent.futures import Future, ThreadPoolExecutor, as_completed
from dataclasses import replace
from pathlib import Path

from nanopass import UsageError
from stepwell.course.grades import Grade
from stepwell.course.grading.grader import Grader, printable
from stepwell.course.grading.reports import summary
from stepwell.scratch import scratch_folder

_FORMULA_STARTS = ("=", "+", "-", "@", "\uff1d", "\uff0b", "\uff0d", "\uff20")  # wide ones too
_LONGEST_CELL = 300


def submissions_in(folder: Path) -> list[Path]:
    """Each Python file is one student's, and so is each folder."""
    entries = [path for path in sorted(folder.iterdir()) if not _is_litter(path)]
    found = [path for path in entries if path.is_dir() or _is_python(path)]
    if not found:
        raise UsageError(f"'{folder}' holds no submission: no .py file, and no folder")
    return found


def grade_all(grader: Grader, submissions: Sequence[Path], jobs: int | None) -> list[Grade]:
    """The threads only wait: each submission has a process of its own."""
    pool = ThreadPoolExecutor(jobs or os.cpu_count() or 1)
    with scratch_folder() as scratch:  # Ctrl-C leaves the threads no time to remove their own
        grader = replace(grader, scratch=scratch)
        try:
            futures = [pool.submit(_grade, grader, path) for path in submissions]
            for future in _with_progress_bar(as_completed(futures), len(futures)):
                future.result()
            return [future.result() for future in futures]
        finally:
            pool.shutdown(wait=False, cancel_futures=True)


def as_csv(grades: Sequence[Grade]) -> str:
    table = io.StringIO()
    writer = csv.writer(table, quoting=csv.QUOTE_NONNUMERIC)
    tests = [f"test_{test.number}" for test in grades[0].tests]
    writer.writerow(["submission", "exercise", "score", "max_score", *tests, "remark"])
    for grade in grades:
        remark = summary(grade, grade.first_failure) if grade.first_failure else grade.remark
        names = [_inert(grade.submission), _inert(grade.exercise)]
        marks = [int(test.passed) for test in grade.tests]
        writer.writerow([*names, grade.score, grade.max_score, *marks, _inert(remark)])
    return table.getvalue()


def _inert(text: str) -> str:
    """Students choose their files' names, and a spreadsheet would run one that starts with `=`."""
    text = " ".join(text.split())[:_LONGEST_CELL]
    return "'" + text if text.startswith(_FORMULA_STARTS) else text


def _grade(grader: Grader, path: Path) -> Grade:
    wanted = grader.exercise.file_name
    files = [path]
    if path.is_dir():
        files = [p for p in path.rglob("*") if _is_python(p) and not _is_litter(p)]
        files = [file for file in files if file.name.lower() == wanted] or files
    if len(files) == 1:
        grade = grader.grade(str(files[0]), explains=False)
    else:
        grade = grader.nothing_for(str(path), f"the folder must hold one file named {wanted}")
    return replace(grade, submission=printable(path.name))


def _is_python(path: Path) -> bool:
    return path.suffix.lower() == ".py" and path.is_file()


def _is_litter(path: Path) -> bool:
    return path.name.startswith(".") or path.name in ("__pycache__", "__MACOSX")


def _with_progress_bar(done: Iterable[Future[Grade]], total: int) -> Iterable[Future[Grade]]:
    if not sys.stderr.isatty():
        return done
    try:
        from rich.console import Console
        from rich.progress import track
    except ImportError:  # an exported handout asks for no package
        return done
    return track(done, "Grading", total, console=Console(stderr=True))
