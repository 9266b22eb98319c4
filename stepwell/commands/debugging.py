"""What `verify` and `reduce` share: their flags, the program's input, and a line of progress."""

import argparse
import math
import os
import shutil
import sys
from argparse import Namespace
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from nanopass import UsageError
from stepwell.commands.arguments import Parser, add_program_arguments
from stepwell.verifying.shared_input import SharedInput


def add_debugging_arguments(parser: Parser, time_help: str) -> None:
    parser.add_argument(
        "--input", metavar="FILE", help="the program's input (default: standard input)"
    )
    parser.add_argument("--time", type=_seconds, metavar="SECONDS", help=time_help)
    parser.add_argument(
        "--steps", type=_steps, metavar="N", help="a stage that takes more steps counts as endless"
    )
    add_program_arguments(parser)


def _seconds(word: str) -> float:
    try:
        seconds = float(word)
    except ValueError:
        seconds = math.nan
    if not 0 < seconds <= 1e6:
        raise argparse.ArgumentTypeError(f"'{word}' is no number of seconds from 0 to a million")
    return seconds


def _steps(word: str) -> int:
    if not word.isdecimal() or not int(word):
        raise argparse.ArgumentTypeError(f"'{word}' is no whole number above 0")
    return int(word)


@contextmanager
def program_input(arguments: Namespace) -> Iterator[SharedInput]:
    if arguments.input in (None, "-"):
        yield SharedInput.of(b"") if "-" in arguments.files else SharedInput(sys.stdin.buffer)
        return
    if not os.path.exists(arguments.input):
        raise UsageError(f"there is no input file '{arguments.input}'")
    with open(arguments.input, "rb") as file:
        yield SharedInput(file)


@contextmanager
def progress_line() -> Iterator[Callable[[str], None]]:
    """A function that shows what is going on, on a terminal only."""

    def show(text: str) -> None:
        if sys.stderr.isatty():
            width = shutil.get_terminal_size().columns - 1
            print(f"\r{text:<{width}.{width}}\r", end="", file=sys.stderr, flush=True)

    try:
        yield show
    finally:
        show("")
