"""Put an example's snapshot files in the order of the passes, once for each target.

File names hold no position, so the order comes from today's pipeline.
"""

from collections.abc import Collection, Iterator
from pathlib import PurePosixPath
from typing import NamedTuple

from nanopass import Step
from passes.pipelines import Pipeline, front_end_for, pipeline_for, targets_of
from stepwell.catalogue import file_of
from stepwell.snapshots import OUTCOME


class Cause(NamedTuple):
    """What a group of changes is named after: mostly a pass."""

    name: str
    about: str
    rank: tuple[int, int]  # the part of the compiler, and the position in it


NEW_EXAMPLES = Cause("new-examples", "no snapshots before", (-1, 0))
RENAMED_EXAMPLES = Cause("renamed-examples", "the same program under a new name", (-1, 1))
REMOVED_EXAMPLES = Cause("removed-examples", "no longer in examples/", (-1, 2))
OUTCOMES = Cause("outcomes", "the same program, but another interpreter or input", (-1, 3))
STRAY_FILES = Cause("stray-files", "no pass or target writes them", (4, 0))


class Stop(NamedTuple):
    file: str
    cause: Cause  # if the first difference is here
    is_stage: bool = True  # warnings and outcomes are none: no later snapshot is made from them


Route = list[Stop]


def routes_of(example: str, files: Collection[str]) -> dict[str, Route]:
    """By target, the stops among `files`. The routes share their first stops."""
    lang = PurePosixPath(example).suffix[1:]
    return {
        target: [stop for stop in _stops(pipeline_for(lang, target), files) if stop.file in files]
        for target in targets_of(front_end_for(lang))
    }


def _stops(pipeline: Pipeline, files: Collection[str]) -> Iterator[Stop]:
    target, folder = pipeline.options.target, ""
    for step in pipeline.declared:
        if pipeline.sections[step.name] == target or f"{target}/{step.name}.txt" in files:
            folder = f"{target}/"  # from here on, the shared files are not this target's
        cause = cause_of(step, pipeline)
        yield Stop(f"{step.name}.error.txt", cause)
        yield Stop(f"{folder}{step.name}.txt", cause)
        yield Stop(f"{folder}{step.name}.warnings.txt", cause, is_stage=False)
        if step.name == pipeline.front_end.interpreted_after:
            yield Stop(f"{target}/{OUTCOME}", OUTCOMES, is_stage=False)
    cause = emitter_of(pipeline)
    yield Stop(cause.name, cause)


def cause_of(step: Step, pipeline: Pipeline) -> Cause:
    """Back ends share names of passes, so theirs start with the target."""
    section, target = pipeline.sections[step.name], pipeline.options.target
    part = {"middle": 1, "low": 2, target: 3}.get(section, 0)
    position = [name for name, its in pipeline.sections.items() if its == section].index(step.name)
    name = f"{target}/{step.name}" if section == target else step.name
    return Cause(name, file_of(step.module), (part, position))


def emitter_of(pipeline: Pipeline) -> Cause:
    assert pipeline.back_end is not None
    name = f"{pipeline.options.target}/program.{pipeline.back_end.suffix.lstrip('.')}"
    return Cause(name, file_of(pipeline.back_end.emitter), (3, len(pipeline.declared)))
