"""Tell from its text what became of a snapshot that no pass of today's pipeline is named after."""

from collections import Counter
from itertools import pairwise, takewhile
from pathlib import PurePosixPath

from passes.pipelines import DEFAULT_TARGET
from stepwell.reviewing.routes import Cause, Route, Stop
from stepwell.reviewing.store import Files

_DOUBT = 4  # how much better a place must fit if it leaves the first difference to another pass


def settle_lost_files(routes: dict[str, Route], before: Files, after: Files) -> dict[str, str]:
    """Add a stop for each removed pass, and give the old name of each renamed one's file."""
    known = {stop.file for route in routes.values() for stop in route}
    old_names = {}
    for file in sorted(before.keys() - after.keys() - known):
        folder, _, name = file.rpartition("/")
        home = [stop for stop in routes.get(folder or DEFAULT_TARGET, []) if stop.is_stage]
        previous = _stage_before(file, home, before, after)
        twin = _twin(file, before, after)
        if twin and _can_stand_in(twin, previous, home, before, after):
            old_names[twin] = file
        elif previous:
            stem = (name if name in before else file).removesuffix(".txt")
            stop = Stop(file, Cause(stem, "no longer in the pipeline", previous.cause.rank))
            for route in [routes[folder]] if folder else routes.values():
                if previous in route:
                    route.insert(route.index(previous) + 1, stop)
    return old_names


def _stage_before(file: str, stages: Route, before: Files, after: Files) -> Stop | None:
    """The first of the two old stages between which the file's text is the smallest detour."""
    # Most likely its pass ran just where the two sides start to differ.
    is_kept = {stop: before.get(stop.file) == after.get(stop.file) for stop in stages}
    likely = {stop for stop, later in pairwise(stages) if is_kept[stop] and not is_kept[later]}

    def detour(neighbours: tuple[Stop, Stop]) -> int:
        earlier, later = (before[stop.file] for stop in neighbours)
        by_way_of_it = _distance(earlier, before[file]) + _distance(before[file], later)
        extra = by_way_of_it - _distance(earlier, later)
        return extra if neighbours[0] in likely else _DOUBT * (extra + 1)

    gaps = list(pairwise(stop for stop in stages if stop.file in before))
    return min(gaps, key=detour)[0] if gaps and PurePosixPath(file).suffixes == [".txt"] else None


def _twin(file: str, before: Files, after: Files) -> str | None:
    """The new file that is nearest to this one in text, if that holds in reverse too."""

    def nearest(text: str, among: Files) -> str | None:
        return min(
            (other for other in among if _kind(other) == _kind(file)),
            key=lambda other: (_distance(text, among[other]), other in before and other in after),
            default=None,
        )

    twin = nearest(before[file], after)
    return twin if twin and twin not in before and nearest(after[twin], before) == file else None


def _can_stand_in(
    twin: str, previous: Stop | None, stages: Route, before: Files, after: Files
) -> bool:
    """A pass much further down may have taken over the work; that is no renaming."""
    earlier = [s for s in takewhile(lambda s: s.file != twin, stages) if s.file in before]
    if previous is None or not earlier or earlier[-1] == previous:
        return True
    return all(before[stop.file] == after.get(stop.file) for stop in earlier)


def _kind(file: str) -> tuple[str, list[str]]:
    path = PurePosixPath(file)
    return path.parent.name, path.suffixes


def _distance(one: str, other: str) -> int:
    """How many words only one of the two texts has."""
    words = Counter(one.split())
    words.subtract(other.split())
    return sum(map(abs, words.values()))
