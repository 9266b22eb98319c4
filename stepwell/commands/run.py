"""`stepwell run FILE`: run the program on a target, or interpret it after a pass."""

from argparse import Namespace

from stepwell.commands.arguments import add_program_arguments
from stepwell.commands.parser import Parser
from stepwell.commands.watching import add_watching_arguments, watched


def add_arguments(parser: Parser) -> None:
    parser.add_argument("--stop-after", metavar="PASS", help="interpret the stage after this pass")
    add_program_arguments(parser)
    add_watching_arguments(parser)


def main(arguments: Namespace) -> int:
    with watched(arguments) as (program, _):
        if arguments.stop_after is None:
            return program.run(stdin=None).status
        return program.after(arguments.stop_after).interpret(stdin=None).status
