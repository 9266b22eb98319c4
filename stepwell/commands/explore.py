"""`stepwell explore FILE -o OUT.html`: write a page that shows the program at every stage."""

import os
from argparse import Namespace

from stepwell.commands.arguments import add_program_arguments
from stepwell.commands.parser import Parser
from stepwell.commands.watching import add_watching_arguments, watched
from stepwell.explorer.page import page_of
from stepwell.explorer.recording import record
from stepwell.output import write_output


def add_arguments(parser: Parser) -> None:
    parser.add_argument("-o", "--output", metavar="OUT", required=True, help="the page to write")
    parser.add_argument("--stop-after", metavar="PASS", help="leave out the passes after this one")
    add_program_arguments(parser)
    add_watching_arguments(parser)


def main(arguments: Namespace) -> int:
    with watched(arguments) as (program, _):
        recording = record(program, arguments.stop_after)
    title = "standard input" if arguments.files[0] == "-" else os.path.basename(arguments.files[0])
    write_output(arguments.output, page_of(title, recording))
    return 0
