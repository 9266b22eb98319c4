"""`stepwell build FILE -o OUT`: write a WebAssembly module or an executable."""

from argparse import Namespace

from stepwell.commands.arguments import add_program_arguments
from stepwell.commands.parser import Parser
from stepwell.commands.watching import add_watching_arguments, watched
from stepwell.output import write_output


def add_arguments(parser: Parser) -> None:
    parser.add_argument("-o", "--output", metavar="OUT", required=True, help="the file to write")
    add_program_arguments(parser)
    add_watching_arguments(parser)


def main(arguments: Namespace) -> int:
    with watched(arguments) as (program, _):
        write_output(arguments.output, program.build(), executable=program.target != "wasm")
    return 0
