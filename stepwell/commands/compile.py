"""`stepwell FILE`: print the target's text, the program after a pass, or what passes changed."""

import sys
from argparse import Namespace

from nanopass import UsageError
from stepwell.commands.arguments import add_program_arguments
from stepwell.commands.parser import Parser
from stepwell.commands.watching import add_watching_arguments, watched
from stepwell.dumps import FORMATS
from stepwell.output import write_output


def add_arguments(parser: Parser) -> None:
    parser.add_argument("-o", "--output", metavar="OUT", help="write here, not to standard output")
    parser.add_argument("--stop-after", metavar="PASS", help="print the program after this pass")
    parser.add_argument("--format", choices=FORMATS, default="text", help="of that dump")
    add_program_arguments(parser)
    add_watching_arguments(parser)


def main(arguments: Namespace) -> int:
    if arguments.format == "json" and (arguments.diff or not arguments.stop_after):
        raise UsageError("--format json is for dumps; use it with --stop-after, without --diff")
    with watched(arguments, keep_diffs=True) as (program, watcher):
        if arguments.diff:
            program.after(arguments.stop_after)
            _write_diffs(watcher.diffs, arguments.output)
        elif arguments.stop_after is not None:
            stage = program.after(arguments.stop_after)
            write_output(arguments.output, stage.dump(arguments.format))
        else:
            write_output(arguments.output, program.compile())
    return 0


def _write_diffs(diffs: list[str], output: str | None) -> None:
    from stepwell.diffs import show_diff

    if not any(diffs):
        print("note: nothing changed", file=sys.stderr)
    if output is None:
        for diff in diffs:
            show_diff(diff, sys.stdout)
    else:
        write_output(output, "".join(diffs))
