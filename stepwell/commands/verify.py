"""`stepwell verify FILE`: run every stage, and name the first pass that changes behaviour."""

import sys
import traceback
from argparse import Namespace

from nanopass import PassFault
from stepwell.commands.arguments import load_program
from stepwell.commands.debugging import add_debugging_arguments, program_input
from stepwell.commands.parser import Parser
from stepwell.commands.progress import progress_line
from stepwell.diffs import show_diff
from stepwell.verifying.evidence import diffs_for
from stepwell.verifying.report import describe_fault, describe_success, list_stages
from stepwell.verifying.verify import DEFAULT_SECONDS, verify

_DIFF_LINES = 60


def add_arguments(parser: Parser) -> None:
    parser.add_argument("--list", action="store_true", help="show how each stage's run ended")
    parser.add_argument("--diff", action="store_true", help="show long diffs in full")
    add_debugging_arguments(parser, f"the budget for interpreting (default: {DEFAULT_SECONDS:g})")


def main(arguments: Namespace) -> int:
    with program_input(arguments) as stdin, progress_line() as on_progress:
        verdict = verify(
            load_program(arguments),
            stdin,
            seconds=arguments.time or DEFAULT_SECONDS,
            step_limit=arguments.steps,
            on_progress=on_progress,
        )
    for warning in verdict.stages[-1].warnings:
        print(warning, file=sys.stderr)
    if arguments.list:
        print(list_stages(verdict))
    if verdict.fault is None:
        print(describe_success(verdict))
        return 0
    if arguments.debug and verdict.fault.error:
        traceback.print_exception(verdict.fault.error)
    print(describe_fault(verdict.fault))
    for diff in filter(None, diffs_for(verdict.fault, verdict.stages)):
        print()
        _show(diff, in_full=arguments.diff)
    return PassFault.exit_status


def _show(diff: str, in_full: bool) -> None:
    lines = [f"{line}\n" for line in diff.split("\n")[:-1]]  # a source may hold other line breaks
    shown = lines if in_full else lines[:_DIFF_LINES]
    show_diff("".join(shown), sys.stdout)
    if hidden := len(lines) - len(shown):
        print(f"... --diff shows {hidden:,} more; `stepwell reduce` finds a smaller program")
