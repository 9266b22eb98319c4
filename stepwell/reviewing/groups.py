"""Gather the changes of all examples into groups, one for each first pass that differs."""

from collections.abc import Iterator, Mapping
from pathlib import Path, PurePosixPath
from typing import NamedTuple

from nanopass import UsageError, did_you_mean
from stepwell.reviewing.changes import Change, changes_by_cause
from stepwell.reviewing.routes import NEW_EXAMPLES, REMOVED_EXAMPLES, RENAMED_EXAMPLES, Cause
from stepwell.reviewing.store import Files, Snapshots, move_snapshot
from stepwell.reviewing.trials import Conduct, Trial, Verdict


class Member(NamedTuple):
    """One example's part in a group."""

    example: str
    verdict: Verdict
    changes: list[Change]  # the first is the cause's own, and the others are downstream

    @property
    def has_failed(self) -> bool:
        return self.verdict.conduct is Conduct.FAILS


class Group(NamedTuple):
    cause: Cause
    members: list[Member]

    @property
    def settled_changes(self) -> list[Change]:
        """An example that failed has no whole set of new snapshots, so its old ones must stay."""
        return [change for each in self.members if not each.has_failed for change in each.changes]

    def accept(self, root: Path) -> None:
        # Downstream first, so that what an interruption leaves still starts at the same pass.
        for change in reversed(self.settled_changes):
            move_snapshot(root, change.old_path, change.new_path, change.new)

    def restore(self, root: Path) -> None:
        for change in self.settled_changes:
            move_snapshot(root, change.new_path, change.old_path, change.old)


def groups_of(
    old: Snapshots, new: Snapshots, trials: Mapping[str, Trial], old_names: Mapping[str, str]
) -> list[Group]:
    """In the order of the passes. `old_names` holds those of the renamed examples."""
    groups: dict[tuple[str, str], Group] = {}
    for name in sorted({*old, *new, *trials} - {*old_names.values()}):
        before = old.get(old_names.get(name, name), {})
        for cause, member in _members(name, old_names.get(name), before, new.get(name, {}), trials):
            groups.setdefault((cause.name, cause.about), Group(cause, [])).members.append(member)
    for group in groups.values():
        group.members.sort(key=lambda member: list(Conduct).index(member.verdict.conduct))
    return sorted(groups.values(), key=lambda group: (group.cause.rank, group.cause.name))


def _members(
    name: str, old_name: str | None, before: Files, after: Files, trials: Mapping[str, Trial]
) -> Iterator[tuple[Cause, Member]]:
    trial = trials.get(name)
    verdict = trial.verdict if trial else Verdict(Conduct.UNKNOWN, "is gone")
    if trial and trial.failed_in:  # a file that it did not get to has not been removed
        before = {file: text for file, text in before.items() if file in after}
        found = changes_by_cause(name, before, after) if before else {}
        for cause, changes in (found or {trial.failed_in: []}).items():
            yield cause, Member(name, verdict, changes)
        return
    found = changes_by_cause(name, before, after, old_name)
    if found and (old_name or not before or not after):
        whole = RENAMED_EXAMPLES if old_name else NEW_EXAMPLES if after else REMOVED_EXAMPLES
        found = {whole: [change for changes in found.values() for change in changes]}
    for cause, changes in found.items():
        yield cause, Member(name, verdict, changes)


def renamed_examples(gone: Snapshots, added: Snapshots) -> dict[str, str]:
    """The old name of each added example that starts as one that is gone did."""
    old_names = {_identity(name, files): name for name, files in gone.items()}
    old_names.pop("", None)
    return {
        name: old_names.pop(identity)
        for name, files in added.items()
        if (identity := _identity(name, files)) in old_names
    }


def _identity(name: str, files: Files) -> str:
    """Its parsed text, or its message without its name."""
    errors = [text for file, text in files.items() if file.endswith(".error.txt")]
    return files.get("parse.txt") or "".join(errors).replace(PurePosixPath(name).name, "")


def groups_named(name: str, groups: list[Group]) -> list[Group]:
    """A back end's pass may be named without its target."""
    chosen = [each for each in groups if name in (each.cause.name, each.cause.name.split("/")[-1])]
    if not chosen:
        names = list(dict.fromkeys(group.cause.name for group in groups))
        others = f"; the groups are {', '.join(names)}" if names else "; nothing has changed"
        raise UsageError(f"no change starts at '{name}'{did_you_mean(name, names) or others}")
    return chosen
