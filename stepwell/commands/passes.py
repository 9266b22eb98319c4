"""`stepwell passes [FILE]`: list the passes that a file goes through, or all of them."""

import json
from argparse import Namespace
from itertools import groupby

from passes.pipelines import DEFAULT_TARGET, Pipeline, pipeline_for
from stepwell.catalogue import PassInfo, describe, list_passes
from stepwell.commands.arguments import add_program_arguments, flags_in, load_program
from stepwell.commands.parser import Parser


def add_arguments(parser: Parser) -> None:
    parser.add_argument("--format", choices=["text", "json"], default="text")
    add_program_arguments(parser, files="*")


def main(arguments: Namespace) -> int:
    passes = _chosen(arguments)
    if arguments.format == "json":
        print(json.dumps([each._asdict() for each in passes], indent=2))
        return 0
    width = max(len(each.name) for each in passes)
    for section, members in groupby(passes, key=lambda each: each.section):
        print(f"{section}:")
        for each in members:
            print(f"  {each.name:<{width}}  {each.summary}")
    return 0


def _chosen(arguments: Namespace) -> list[PassInfo]:
    optimise = arguments.level != "0"
    if arguments.files:
        return _passes_of(load_program(arguments).pipeline)
    if arguments.lang:
        target, flags = arguments.target or DEFAULT_TARGET, flags_in(arguments)
        return _passes_of(pipeline_for(arguments.lang, target, optimise=optimise, flags=flags))
    every = list_passes(target=arguments.target)
    return [each for each in every if optimise or each.kind != "optimisation"]


def _passes_of(pipeline: Pipeline) -> list[PassInfo]:
    return [describe(step, pipeline.sections[step.name]) for step in pipeline.steps]
