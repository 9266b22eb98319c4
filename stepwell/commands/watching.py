"""What a command shows on standard error as the passes run: warnings, stages, diffs, times."""

import sys
from argparse import Namespace
from collections.abc import Iterator
from contextlib import contextmanager

from nanopass import to_text
from nanopass.pipeline import Stage
from stepwell.commands.arguments import load_program
from stepwell.commands.parser import Parser
from stepwell.program import Program


def add_watching_arguments(parser: Parser) -> None:
    group = parser.add_argument_group("watching the passes")
    group.add_argument("--diff", action="store_true", help="show what each pass changed")
    group.add_argument("--print-after-all", action="store_true", help="show every stage")
    group.add_argument("--time-passes", action="store_true", help="show each pass's time")


class Watcher:
    def __init__(self, arguments: Namespace, keeps_diffs: bool) -> None:
        self.arguments = arguments
        self.keeps_diffs = keeps_diffs
        self.diffs: list[str] = []
        self.times: list[tuple[str, float, float]] = []

    def see(self, stage: Stage) -> None:
        name = stage.step.name
        self.times.append((name, stage.seconds, stage.validation_seconds))
        for warning in stage.warnings:
            print(warning, file=sys.stderr)
        if self.arguments.print_after_all:
            title = f"; after {name}, in the language {stage.language.name}"
            print(title, to_text(stage.program, stage.language), sep="\n", file=sys.stderr)
        if self.arguments.diff and getattr(self.arguments, "stop_after", None) in (None, name):
            self.see_diff(stage)

    def see_diff(self, stage: Stage) -> None:
        from stepwell.diffs import diff_of, show_diff

        diff = diff_of(stage.step, stage.before, stage.program)
        if self.keeps_diffs:
            self.diffs.append(diff)
        else:
            show_diff(diff, sys.stderr)

    def table_of_times(self) -> str:
        total = ("total", sum(row[1] for row in self.times), sum(row[2] for row in self.times))
        rows = [*self.times, total]
        width = max(len(name) for name, _, _ in rows)
        lines = [f"{'pass':<{width}}  {'run ms':>9}  {'validate ms':>11}"]
        lines += [f"{n:<{width}}  {run * 1e3:9.1f}  {check * 1e3:11.1f}" for n, run, check in rows]
        return "\n".join(lines)


@contextmanager
def watched(arguments: Namespace, keep_diffs: bool = False) -> Iterator[tuple[Program, Watcher]]:
    """Load the program that the arguments name, and report on its passes as they ask."""
    watcher = Watcher(arguments, keep_diffs)
    yield load_program(arguments, watcher.see), watcher
    if arguments.time_passes:
        print(watcher.table_of_times(), file=sys.stderr)
