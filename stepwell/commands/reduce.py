"""`stepwell reduce FILE`: shrink a program on which a pass fails, and write it as a dump."""

import itertools
import os
import shlex
import signal
import sys
import threading
from argparse import Namespace
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

from languages.source import Files
from nanopass import UsageError
from stepwell.commands.arguments import Parser, load_program
from stepwell.commands.debugging import add_debugging_arguments, program_input, progress_line
from stepwell.output import STANDARD_OUTPUT, check_output, write_output
from stepwell.program import Program
from stepwell.reducing.reduce import Reduction, lines_of
from stepwell.verifying.report import describe_fault
from stepwell.verifying.verify import verify

DEFAULT_SECONDS = 120.0
_LINES_SHOWN = 40


def add_arguments(parser: Parser) -> None:
    parser.add_argument("-o", "--output", metavar="OUT", help="default: a new file, NAME.reduced")
    parser.add_argument("--stop-after", metavar="PASS", help="write the dump after this pass")
    add_debugging_arguments(parser, f"stop shrinking after this (default: {DEFAULT_SECONDS:g})")


def main(arguments: Namespace) -> int:
    stem = "program" if arguments.files[0] == "-" else Path(arguments.files[0]).stem
    output = arguments.output or _unused_name(f"{stem}.reduced")
    passes = [word.partition("=")[2] for word in arguments.replace_pass]
    check_output(output, [*arguments.files, *passes, arguments.input or ""])
    start = load_program(arguments)
    if arguments.stop_after not in (None, start.last_pass):
        start.pipeline.step_named(arguments.stop_after)

    with program_input(arguments) as stdin, progress_line() as on_progress:
        verdict = verify(start, stdin, step_limit=arguments.steps, on_progress=on_progress)
        if verdict.fault is None:
            raise UsageError("there is nothing to reduce: with these flags, no pass is at fault")
        reduction = Reduction(verdict.fault, verdict, stdin, output, on_progress)
        with _on_interrupt(reduction.stop):
            is_finished = reduction.run(arguments.time or DEFAULT_SECONDS, arguments.stop_after)

    small, text = reduction.best, _text_of(reduction.best)
    write_output(output, text)
    name = f"{stem}.reduced" if output == STANDARD_OUTPUT else output
    words = ["verify", name, *_settings(arguments, small)]
    if reduction.stdin.taken:
        words += ["--input", input_name := _unused_name(f"{name}.stdin")]
        write_output(input_name, reduction.stdin.taken)

    report = [describe_fault(reduction.fault_in(text, arguments.steps)), ""]
    if output != STANDARD_OUTPUT and lines_of(small) <= _LINES_SHOWN:
        report.append(text)
    sizes = f"from {lines_of(reduction.first):,} lines to {lines_of(small):,}"
    report.append(f"reduced {sizes} in {reduction.tries:,} tries")
    if not is_finished:
        report.append("it was stopped early; reduce the result again to go on")
    saved = f"save it as {name}" if output == STANDARD_OUTPUT else f"wrote {name}"
    report += [f"{saved}; to see the fault:", f"  {shlex.join([*_own_command(), *words])}"]
    print(*report, sep="\n", file=sys.stderr if output == STANDARD_OUTPUT else sys.stdout)
    return 0


def _unused_name(name: str) -> str:
    names = itertools.chain([name], (f"{name}-{number}" for number in itertools.count(2)))
    return next(each for each in names if not os.path.lexists(each))


def _text_of(program: Program) -> str:
    return program.tree.files[0].text if isinstance(program.tree, Files) else program.dump()


def _settings(arguments: Namespace, small: Program) -> list[str]:
    """The flags that `verify` needs besides what a dump's header holds."""
    words = [word for each in arguments.replace_pass for word in ("--replace-pass", each)]
    if arguments.no_validate:
        words.append("--no-validate")
    if arguments.steps:
        words += ["--steps", str(arguments.steps)]
    if isinstance(small.tree, Files):
        words += [*arguments.files[1:], "--lang", small.pipeline.front_end.name]
    return words


def _own_command() -> list[str]:
    if Path(sys.argv[0]).name != "driver.py":
        return ["stepwell"]
    python = Path(sys.executable)
    is_near = python.is_relative_to(Path.cwd())
    return [str(python.relative_to(Path.cwd()) if is_near else python), sys.argv[0]]


@contextmanager
def _on_interrupt(stop: Callable[[], None]) -> Iterator[None]:
    """The first Ctrl-C ends the search and keeps its result. The second has its usual effect."""
    if threading.current_thread() is not threading.main_thread():
        yield
        return
    usual = signal.getsignal(signal.SIGINT)

    def handle(*_: object) -> None:
        signal.signal(signal.SIGINT, usual)
        stop()

    signal.signal(signal.SIGINT, handle)
    try:
        yield
    finally:
        signal.signal(signal.SIGINT, usual)
