"""`stepwell check FILE`: run the front end's checks, and print the reports that flags ask for."""

from argparse import Namespace

from nanopass.limits import deeply
from passes.pipelines import resolve
from stepwell.commands.arguments import add_program_arguments, flags_in
from stepwell.commands.parser import Parser
from stepwell.commands.watching import add_watching_arguments, watched


def add_arguments(parser: Parser) -> None:
    add_program_arguments(parser)
    add_watching_arguments(parser)


def main(arguments: Namespace) -> int:
    with watched(arguments) as (program, _):
        front_end = program.pipeline.front_end
        reports = [each for flag, each in front_end.reports.items() if flag in flags_in(arguments)]
        if reports:
            program = program.after(front_end.reported_after or front_end.checking[-1].name)
        program.check()
    for report in reports:
        for line in deeply(resolve(report))(program.tree):
            print(line)
    return 0
