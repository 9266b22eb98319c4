"""`stepwell reduce FILE`: shrink a program on which a pass fails, and write it as a dump."""

import itertools
import os
import shlex
import sys
from argparse import Namespace
from pathlib import Path

from languages.source import Files
from nanopass import UsageError
from stepwell.commands.arguments import load_program
from stepwell.commands.debugging import add_debugging_arguments, program_input
from stepwell.commands.parser import Parser
from stepwell.commands.progress import progress_line
from stepwell.interrupts import on_interrupt
from stepwell.output import check_not_input, check_writable, is_stream, write_output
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
    own_name = _unused_name(f"{stem}.reduced")
    output = arguments.output or own_name
    check_writable(output)
    check_not_input(output, arguments.input or "")
    reduction, is_finished = _reduce(arguments, output)

    small, text = reduction.best, _text_of(reduction.best)
    write_output(output, text)
    is_saved = not is_stream(output)
    name = output if is_saved else own_name
    words = ["verify", name, *_settings(arguments, small)]
    if reduction.stdin.taken:
        words += ["--input", input_name := _unused_name(f"{name}.stdin")]
        write_output(input_name, reduction.stdin.taken)

    report = [describe_fault(reduction.fault_in(text, arguments.steps)), ""]
    if is_saved and lines_of(small) <= _LINES_SHOWN:
        report.append(text)
    sizes = f"from {lines_of(reduction.first):,} lines to {lines_of(small):,}"
    report.append(f"reduced {sizes} in {reduction.tries:,} tries")
    if not is_finished:
        report.append("it was stopped early; reduce the result again to go on")
    report.append(f"{'wrote' if is_saved else 'save it as'} {name}; to see the fault:")
    report.append(f"  {shlex.join([*_own_command(), *words])}")
    print(*report, sep="\n", file=sys.stdout if is_saved else sys.stderr)
    return 0


def _reduce(arguments: Namespace, output: str) -> tuple[Reduction, bool]:
    """The search, and whether it got to its end."""
    start = load_program(arguments)
    if arguments.stop_after not in (None, start.last_pass):
        start.pipeline.step_named(arguments.stop_after)  # refuse a wrong name before the work
    with program_input(arguments) as stdin, progress_line() as on_progress:
        verdict = verify(start, stdin, step_limit=arguments.steps, on_progress=on_progress)
        if verdict.fault is None:
            raise UsageError("there is nothing to reduce: with these flags, no pass is at fault")
        reduction = Reduction(verdict.fault, verdict, stdin, output, on_progress)

        def stop() -> None:
            """The first Ctrl-C ends the search and keeps its result. The second ends all."""
            if reduction.is_stopped:
                raise KeyboardInterrupt
            reduction.is_stopped = True

        with on_interrupt(stop):
            return reduction, reduction.run(arguments.time or DEFAULT_SECONDS, arguments.stop_after)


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
