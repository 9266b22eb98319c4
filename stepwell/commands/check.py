"""`stepwell check FILE`: run the front end's checks, and print the reports that flags ask for."""

from argparse import Namespace

from nanopass import UsageError
from nanopass.limits import deeply
from passes.pipelines import resolve
from stepwell.commands.arguments import Parser, add_program_arguments, flags_in
from stepwell.commands.watching import add_watching_arguments, watched


def add_arguments(parser: Parser) -> None:
    add_program_arguments(parser)
    add_watching_arguments(parser)


def main(arguments: Namespace) -> int:
    with watched(arguments) as (program, _):
        checked = program.check()
    front_end = program.pipeline.front_end
    for flag, report in front_end.reports.items():
        if flag in flags_in(arguments):
            if checked.position > len(front_end.checking):
                raise UsageError(f"this dump is too late a stage for --{flag}; give the source")
            for line in deeply(resolve(report))(checked.tree):
                print(line)
    return 0
