"""The argument parser that every command uses, and the kinds of number that flags take."""

import argparse
import math
from argparse import ArgumentTypeError, Namespace
from collections.abc import Callable, Sequence
from typing import NoReturn

import stepwell
from nanopass import UsageError, did_you_mean


class Parser(argparse.ArgumentParser):
    """Takes flags before, between and after the files, and raises `UsageError`."""

    def __init__(self, prog: str, description: str) -> None:
        formatter = argparse.RawDescriptionHelpFormatter
        super().__init__(prog, None, description, formatter_class=formatter, allow_abbrev=False)
        self.add_argument("--version", action="version", version=f"stepwell {stepwell.__version__}")
        self.add_argument("--debug", action="store_true", help="show a traceback on failure")

    @property
    def flags(self) -> list[str]:
        return list(self._option_string_actions)

    def parse(self, words: Sequence[str]) -> Namespace:
        if "--" in words:  # which intermixed parsing mishandles
            arguments, unknown = self.parse_known_args(words)
        else:
            arguments, unknown = self.parse_known_intermixed_args(words)
        if unknown:
            word = next((each for each in unknown if each.startswith("-")), unknown[0])
            close = did_you_mean(word.partition("=")[0], self.flags)
            if close:
                raise UsageError(f"unknown argument '{word}'{close}")
            self.error(f"unknown argument '{word}'")
        return arguments

    def first_operand(self, words: Sequence[str]) -> int | None:
        """The index of the first word that is neither a flag nor a flag's value."""
        remaining = enumerate(words)
        for index, word in remaining:
            if word == "-" or not word.startswith("-"):
                return index
            if (action := self._option_string_actions.get(word)) and action.nargs != 0:
                next(remaining, None)
        return None

    def error(self, message: str) -> NoReturn:
        raise UsageError(f"{message}; see `{self.prog.removesuffix(' [COMMAND]')} --help`")


def whole_number(word: str) -> int:
    if not word.isdecimal() or not int(word):
        raise ArgumentTypeError(f"'{word}' is not a whole number above 0")
    return int(word)


def seconds_up_to(most: int) -> Callable[[str], float]:
    def seconds(word: str) -> float:
        try:
            number = float(word)
        except ValueError:
            number = math.nan
        if not 0 < number <= most:
            raise ArgumentTypeError(f"'{word}' is not a number above 0 and up to {most:,}")
        return number

    return seconds
