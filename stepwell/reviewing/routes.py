"""Put an example's snapshot files in the order of the passes, once for each target.

File names hold no position, so the order comes from today's pipeline. The file of a pass that is no
longer there is placed by its text.
"""

from collections import Counter
from collections.abc import Collection, Iterator
from itertools import pairwise
from pathlib import PurePosixPath
from typing import NamedTuple

from nanopass import Step
from passes.pipelines import DEFAULT_TARGET, Pipeline, front_end_for, pipeline_for, targets_of
from stepwell.reviewing.store import Files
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
    return Cause(name, _file_of(step.module), (part, position))


def emitter_of(pipeline: Pipeline) -> Cause:
    assert pipeline.back_end is not None
    name = f"{pipeline.options.target}/program.{pipeline.back_end.suffix.lstrip('.')}"
    return Cause(name, _file_of(pipeline.back_end.emitter), (3, len(pipeline.declared)))


def _file_of(reference: str) -> str:
    return reference.partition(":")[0].replace(".", "/") + ".py"


def renamed_files(lost: Collection[str], before: Files, after: Files) -> dict[str, str]:
    """The old name of each new file that is a `lost` one's nearest in text, and the reverse."""

    def nearest(file: str, text: str, among: Files) -> str | None:
        alike = [other for other in among if _kind(other) == _kind(file)]
        return min(
            alike,
            key=lambda other: (_distance(text, among[other]), other in before and other in after),
            default=None,
        )

    pairs = [(nearest(old, before[old], after), old) for old in lost]
    return {
        new: old
        for new, old in pairs
        if new and new not in before and nearest(new, after[new], before) == old
    }


def place_removed_pass(file: str, routes: dict[str, Route], before: Files) -> None:
    """Add its stop between the two old stages from which its text is the smallest detour."""
    folder, _, name = file.rpartition("/")
    home = routes.get(folder or DEFAULT_TARGET, [])
    stages = [stop for stop in home if stop.is_stage and stop.file in before]
    if _kind(file)[1] != [".txt"] or len(stages) < 2:
        return

    def detour(neighbours: tuple[Stop, Stop]) -> int:
        earlier, later = (before[stop.file] for stop in neighbours)
        direct = _distance(earlier, later)
        return _distance(earlier, before[file]) + _distance(before[file], later) - direct

    previous, _ = min(pairwise(stages), key=detour)
    stem = (name if name in before else file).removesuffix(".txt")
    stop = Stop(file, Cause(stem, "no longer in the pipeline", previous.cause.rank))
    for route in [home] if folder else routes.values():
        if previous in route:
            route.insert(route.index(previous) + 1, stop)


def _kind(file: str) -> tuple[str, list[str]]:
    path = PurePosixPath(file)
    return path.parent.name, path.suffixes


def _distance(one: str, other: str) -> int:
    """How many words only one of the two texts has."""
    words = Counter(one.split())
    words.subtract(other.split())
    return sum(map(abs, words.values()))
