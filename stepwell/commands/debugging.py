"""What `verify` and `reduce` share: their flags, and the program's input."""

import os
import sys
from argparse import Namespace
from collections.abc import Iterator
from contextlib import contextmanager

from nanopass import UsageError
from stepwell.commands.arguments import add_program_arguments
from stepwell.commands.parser import Parser, seconds_up_to, whole_number
from stepwell.verifying.shared_input import SharedInput


def add_debugging_arguments(parser: Parser, time_help: str) -> None:
    parser.add_argument(
        "--input", metavar="FILE", help="the program's input (default: standard input)"
    )
    parser.add_argument("--time", type=seconds_up_to(1_000_000), metavar="SECONDS", help=time_help)
    parser.add_argument(
        "--steps",
        type=whole_number,
        metavar="N",
        help="a stage that takes more steps counts as endless",
    )
    add_program_arguments(parser)


@contextmanager
def program_input(arguments: Namespace) -> Iterator[SharedInput]:
    if arguments.input in (None, "-"):
        yield SharedInput.of(b"") if "-" in arguments.files else SharedInput(sys.stdin.buffer)
        return
    if not os.path.exists(arguments.input) or os.path.isdir(arguments.input):
        raise UsageError(f"there is no input file '{arguments.input}'")
    with open(arguments.input, "rb") as file:
        yield SharedInput(file)
