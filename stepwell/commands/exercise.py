"""`stepwell exercise ACTION ...`: hand out and grade the course's exercises."""

import json
import shlex
from argparse import Namespace
from collections.abc import Callable, Sequence
from pathlib import Path

from nanopass import UsageError, did_you_mean
from nanopass.errors import Rejection
from nanopass.files import read_source
from stepwell.commands.parser import Parser, seconds_up_to, whole_number
from stepwell.course.cases import tests_of
from stepwell.course.exercise import all_exercises, find_exercise
from stepwell.course.grades import Grade
from stepwell.course.grading import classroom, reports
from stepwell.course.grading.grader import Grader
from stepwell.course.handouts.exporting import exported_files
from stepwell.course.handouts.handout import HANDOUT, student_files, write_new
from stepwell.course.preparing import cases_of
from stepwell.course.worker.limits import Limits
from stepwell.output import check_not_input, write_output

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
    add = parser.add_argument
    add("action", metavar="ACTION", help="list, start, grade or export")
    add("operands", nargs="*", default=[], metavar="NAME PATH", help="as the action needs")
    add(
        "--format",
        choices=["text", *reports.FOR_TOOLS, "csv"],
        help="of the report (default: text, or csv for a folder)",
    )
    add("-o", dest="output", metavar="OUT", help="write the report there")
    add("--show", type=int, metavar="NUMBER", help="explain this test")
    add("--jobs", type=whole_number, metavar="N", help="submissions at once (default: the cores)")
    add(
        "--time-limit",
        type=seconds_up_to(3600),
        default=Limits.seconds,
        metavar="SECONDS",
        help="of processor time for each run of a pass (default: %(default)g)",
    )
    add(
        "--memory-limit",
        type=whole_number,
        default=Limits.megabytes,
        metavar="MIB",
        help="for a submission's process (default: %(default)s)",
    )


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
    print(f"Read {folder / HANDOUT}, fill in {folder / file_name}, and grade it with")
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
    for submission in submissions:  # which only the workers read
        for file in (submission, *submission.rglob("*.[pP][yY]")):
            check_not_input(arguments.output, file)
    cases = cases_of(exercise)
    if arguments.show not in (None, *tests_of(cases)):
        raise UsageError(f"there is no test {arguments.show}; the last is {max(tests_of(cases))}")
    grader = Grader(exercise, cases, Limits(arguments.time_limit, arguments.memory_limit))
    if is_class:
        grades = classroom.grade_all(grader, submissions, arguments.jobs)
    else:
        grades = [grader.grade(path, explains=format != "csv", show=arguments.show)]
    write_output(arguments.output, _report(grades, format, arguments))
    return 0 if all(grade.is_full for grade in grades) else Rejection.exit_status


def _report(grades: Sequence[Grade], format: str, arguments: Namespace) -> str:
    if format == "text":
        return reports.as_text(grades[0], arguments.show)
    if format != "csv":
        return reports.FOR_TOOLS[format](grades[0])
    table = classroom.as_csv(grades)
    needs_mark = arguments.output and not table.isascii()  # or Excel takes a legacy code page
    return "\ufeff" + table if needs_mark else table


def _existing(path: str) -> Path:
    if not Path(path).is_file():
        read_source(path)  # says what is wrong, and suggests a file of a like name
        raise UsageError(f"'{path}' is no ordinary file")
    return Path(path)


_ACTIONS: dict[str, tuple[Callable[..., int], list[str]]] = {
    "list": (_list, []),
    "start": (_start, ["NAME", "DIR"]),
    "grade": (_grade, ["NAME", "FILE"]),
    "export": (_export, ["NAME", "DIR"]),
}
