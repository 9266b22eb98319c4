"""Choose the examples, try them, and compare: all the work that comes before a review is shown."""

import os
from collections.abc import Callable, Collection, Sequence
from pathlib import Path, PurePosixPath
from typing import NamedTuple

from nanopass import UsageError, did_you_mean
from stepwell.examples import examples_in
from stepwell.reviewing.groups import Group, groups_of, renamed_examples
from stepwell.reviewing.history import snapshots_at_fork
from stepwell.reviewing.store import Snapshots, read_snapshots
from stepwell.reviewing.workers import try_all


class Survey(NamedTuple):
    groups: list[Group]
    example_count: int
    base: str | None
    outdated: list[str]  # with a base: the examples whose snapshots are not what they compile to


def survey(
    root: Path,
    base: str | None,
    choices: Sequence[str],
    on_progress: Callable[[str], None],
) -> Survey:
    """Compare `snapshots/` with the compiler's output, or a base's snapshots with `snapshots/`."""
    stored = read_snapshots(root)
    old = stored if base is None else snapshots_at_fork(root, base)
    examples = {example.name: example for example in examples_in(root)}
    # A file that is still there, even as a broken link, is an example that merely cannot run.
    gone = {name for name in {*old, *stored} if not os.path.lexists(root / "examples" / name)}
    chosen = _chosen(sorted({*examples, *gone}), choices, root)
    old, stored = _only(chosen, old), _only(chosen, stored)

    to_try = [examples[name] for name in chosen if name in examples]
    trials = {}
    on_progress("compiling the examples")
    for example, trial in zip(to_try, try_all(to_try, old), strict=True):
        trials[example.name] = trial
        on_progress(f"compiled {len(trials)} of {len(to_try)} examples: {example.name}")

    fresh = {name: trial.files for name, trial in trials.items()}
    new = fresh if base is None else stored
    sound = [name for name in chosen if name in gone or not trials[name].failed_in]
    added = _only(set(sound) - set(old) - gone, new)
    old_names = renamed_examples(_only(gone - set(new), old), added)
    outdated = [name for name in sound if fresh.get(name) != new.get(name)]
    return Survey(groups_of(old, new, trials, old_names), len(to_try), base, outdated)


def _only(names: Collection[str], snapshots: Snapshots) -> Snapshots:
    return {name: files for name, files in snapshots.items() if name in names}


def _chosen(names: list[str], choices: Sequence[str], root: Path) -> list[str]:
    """A choice is an example or a folder, by its name below `examples/` or by its path."""
    chosen: set[str] = set()
    for choice in choices:
        places = Path(choice).resolve(), (root / "examples" / choice).resolve()
        matching = [
            name
            for name in names
            if any(map((root / "examples" / name).resolve().is_relative_to, places))
            or choice == PurePosixPath(name).name
        ]
        if not matching:
            mend = did_you_mean(choice, names) or "; name a file or a folder in examples/"
            raise UsageError(f"there is no example '{choice}'{mend}")
        chosen.update(matching)
    return sorted(chosen) if choices else names
