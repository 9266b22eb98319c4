"""The phrases that the terminal's report and the Markdown share."""

from collections import Counter
from collections.abc import Sequence

from languages.wording import counted
from stepwell.reviewing.changes import Change
from stepwell.reviewing.groups import Group, Member
from stepwell.reviewing.survey import Survey
from stepwell.reviewing.trials import Conduct


def size_of(changes: Sequence[Change]) -> str:
    sizes = [change.size for change in changes]
    return f"+{sum(added for added, _ in sizes):,} -{sum(removed for _, removed in sizes):,}"


def headline(member: Member, change: Change) -> str:
    """Such as "anf.txt +2 -1, new"."""
    old, new = (
        path and path.removeprefix(f"{member.example}/")
        for path in (change.old_path, change.new_path)
    )
    title = f"{new or old} {size_of([change])}"
    if not old:
        return f"{title}, new"
    if not new:
        return f"{title}, removed"
    return title if old == new else f"{title}, was {old}"


def tally(groups: Sequence[Group]) -> str:
    """Such as "1 failing, 2 behaving the same"."""
    conducts = {each.example: each.verdict.conduct for group in groups for each in group.members}
    counts = Counter(conducts.values())
    return ", ".join(f"{counts[each]} {each.value}" for each in Conduct if counts[each])


def summary(survey: Survey) -> str:
    members = [member for group in survey.groups for member in group.members]
    since = f" since {survey.base}" if survey.base else ""
    if not members:
        return f"No snapshot has changed{since} ({counted(survey.example_count, 'example')})."
    files = counted(sum(len(member.changes) for member in members), "snapshot")
    examples = counted(len({member.example for member in members}), "example")
    groups = counted(len(survey.groups), "group")
    return f"{files} changed{since}, in {groups}. {examples}: {tally(survey.groups)}."


def outdated_warning(survey: Survey) -> str:
    names = ", ".join(survey.outdated[:3]) + ", ..." * (len(survey.outdated) > 3)
    return (
        f"The snapshots of {counted(len(survey.outdated), 'example')} are out of date ({names});"
        " `stepwell review` shows how."
    )
