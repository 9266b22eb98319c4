"""`stepwell exercise ACTION ...`: hand out and grade the course's exercises."""

import json
import math
import shlex
from argparse import ArgumentTypeError, Namespace
from collections.abc import Callable
from pathlib import Path

from nanopass import UsageError, did_you_mean
from nanopass.errors import Rejection
from nanopass.files import read_source
from stepwell.commands.arguments import Parser
from stepwell.course.cases import tests_of
from stepwell.course.exercise import all_exercises, find_exercise
from stepwell.course.grading import classroom, reports
from stepwell.course.grading.grader import Grader
from stepwell.course.handouts.exporting import exported_files
from stepwell.course.handouts.handout import HANDOUT, student_files, write_new
from stepwell.course.preparing import cases_of
from stepwell.course.worker.limits import Limits
from stepwell.output import check_output, write_output

_EPILOGUE = """actions:
  list               list the exercises, from easy to hard
  start NAME DIR     write the handout, the starter and the test programs; overwrites nothing
  grade NAME FILE    grade a solution; the status is 0 only on full marks
  grade NAME FOLDER  grade each submission in it, into one CSV table
  export NAME DIR    like start, with a grader that needs only Python

NAME may also be the folder of an exercise of your own. Grading runs the submitted code with your
rights: its limits guard against accidents, and are no sandbox."""


def add_arguments(parser: Parser) -> None:
    parser.epilog = _EPILOGUE
    parser.add_argument("action", metavar="ACTION", help="list, start, grade or export")
    parser.add_argument("operands", nargs="*", default=[], metavar="NAME PATH")
    parser.add_argument("--format", choices=["text", *reports.FOR_TOOLS, "csv"])
    parser.add_argument("-o", dest="output", metavar="OUT", help="write the report there")
    parser.add_argument("--show", type=int, metavar="NUMBER", help="explain this test")
    parser.add_argument("--jobs", type=_count, help="submissions at once (default: the cores)")
    parser.add_argument(
        "--time-limit", type=_seconds, default=Limits.seconds, metavar="SECONDS",
        help="of processor time for each run of a pass (default: %(default)g)",
    )  # fmt: skip
    parser.add_argument(
        "--memory-limit", type=_count, default=Limits.megabytes, metavar="MIB",
        help="for a submission's process (default: %(default)s)",
    )  # fmt: skip


def main(arguments: Namespace) -> int:
    if arguments.action not in _ACTIONS:
        mend = did_you_mean(arguments.action, [*_ACTIONS]) or f"; choose from {', '.join(_ACTIONS)}"
        raise UsageError(f"`exercise` has no action '{arguments.action}'{mend}")
    action, operands = _ACTIONS[arguments.action]
    if len(arguments.operands) != len(operands):
        raise UsageError(f"write `{' '.join(['stepwell exercise', arguments.action, *operands])}`")
    return action(arguments, *arguments.operands)


def _list(arguments: Namespace) -> int:
    if arguments.format not in (None, "text", "json"):
        raise UsageError("the list comes as text or json")
    exercises = all_exercises()
    if arguments.format == "json":
        keys = ["name", "title", "level", "replaces", "target"]
        listing = json.dumps([{k: getattr(e, k) for k in keys} for e in exercises], indent=2)
    else:
        width = max(len(exercise.name) for exercise in exercises)
        listing = "\n".join(f"{e.name:<{width}}  {e.level:<6}  {e.title}" for e in exercises)
    write_output(arguments.output, listing + "\n")
    return 0


def _start(_: Namespace, name: str, folder: str) -> int:
    exercise = find_exercise(name)
    named = name if name == exercise.name else shlex.quote(str(exercise.folder))
    command = f"stepwell exercise grade {named}"
    write_new(Path(folder), student_files(exercise, cases_of(exercise), command))
    _say_what_next(Path(folder), exercise.file_name, command)
    return 0


def _export(_: Namespace, name: str, folder: str) -> int:
    exercise = find_exercise(name)
    write_new(Path(folder), exported_files(exercise, cases_of(exercise)))
    command = f"python {shlex.quote(str(Path(folder) / 'grade.py'))}"
    _say_what_next(Path(folder), exercise.file_name, command)
    return 0


def _say_what_next(folder: Path, file_name: str, command: str) -> None:
    print(f"Read {folder / 'handout.md'}, fill in {folder / file_name}, and grade it with")
    print(f"  {command} {shlex.quote(str(folder / file_name))}")


def _grade(arguments: Namespace, name: str, path: str) -> int:
    exercise = find_exercise(name)
    if all((Path(path) / each).is_file() for each in (HANDOUT, exercise.file_name)):
        path = str(Path(path) / exercise.file_name)  # one student's folder, as `start` wrote it
    is_class = Path(path).is_dir()
    format = arguments.format or ("csv" if is_class else "text")
    if is_class and format != "csv":
        raise UsageError(f"a folder is graded into CSV; for {format}, name one file in it")
    submissions = classroom.submissions_in(Path(path)) if is_class else [_existing(path)]
    files = [file for each in submissions for file in (each, *each.rglob("*.py"))]
    check_output(arguments.output, [str(file) for file in files])
    cases = cases_of(exercise)
    if arguments.show not in (None, *tests_of(cases)):
        raise UsageError(f"there is no test {arguments.show}; the last is {max(tests_of(cases))}")
    grader = Grader(exercise, cases, Limits(arguments.time_limit, arguments.memory_limit))
    if is_class:
        grades = classroom.grade_all(grader, submissions, arguments.jobs)
    else:
        grades = [grader.grade(path, explains=format != "csv", show=arguments.show)]
    if format == "csv":
        report = classroom.as_csv(grades)
        if arguments.output and not report.isascii():
            report = "\ufeff" + report  # or Excel reads it in a legacy code page
    elif format == "text":
        report = reports.as_text(grades[0], arguments.show)
    else:
        report = reports.FOR_TOOLS[format](grades[0])
    write_output(arguments.output, report)
    return 0 if all(grade.is_full for grade in grades) else Rejection.exit_status


def _existing(path: str) -> Path:
    if not Path(path).is_file():
        read_source(path)  # says what is wrong, and suggests a file of a like name
        raise UsageError(f"'{path}' is no ordinary file")
    return Path(path)


def _count(text: str) -> int:
    if not text.isdecimal() or not int(text):
        raise ArgumentTypeError(f"'{text}' is not a whole number above 0")
    return int(text)


def _seconds(text: str) -> float:
    try:
        seconds = float(text)
    except ValueError:
        seconds = math.nan
    if not 0 < seconds <= 3600:
        raise ArgumentTypeError(f"'{text}' is not a number above 0 and up to 3600")
    return seconds


_ACTIONS: dict[str, tuple[Callable[..., int], list[str]]] = {
    "list": (_list, []),
    "start": (_start, ["NAME", "DIR"]),
    "grade": (_grade, ["NAME", "FILE"]),
    "export": (_export, ["NAME", "DIR"]),
}
