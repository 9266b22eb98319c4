"""Show a group as lines of text."""

import sys
from collections.abc import Iterator
from enum import IntEnum

from languages.wording import counted
from stepwell.diffs.colours import Painter
from stepwell.reviewing.groups import Group, Member
from stepwell.reviewing.trials import Conduct
from stepwell.reviewing.wording import headline, size_of

_GLANCE_LINES = 40  # of diff in one group
_STYLES = {
    Conduct.FAILS: "bold red",
    Conduct.DIFFERS: "bold red",
    Conduct.UNKNOWN: "yellow",
    Conduct.SAME: "green",
}


class Detail(IntEnum):
    LIST = 0  # no diffs
    GLANCE = 1  # the start of the first diffs
    FIRST = 2  # each example's first diff
    ALL = 3  # the downstream ones too


def group_lines(group: Group, detail: Detail, paint: Painter) -> Iterator[str]:
    """The verdicts come after the diffs, so that on a terminal they stay in view."""
    title = paint.text(group.cause.name, "bold magenta")
    yield f"{title} {paint.text(f'({group.cause.about})', 'dim')}"
    if detail > Detail.LIST and (diff_lines := list(_diff_lines(group, detail, paint))):
        yield from [*diff_lines, ""]
    for member in group.members:
        yield from _member_lines(member, paint)


def _diff_lines(group: Group, detail: Detail, paint: Painter) -> Iterator[str]:
    shown = None if detail is Detail.ALL else 1
    diffs = [change.diff for member in group.members for change in member.changes[:shown]]
    lines: list[str] = []
    room = _GLANCE_LINES if detail is Detail.GLANCE else sys.maxsize
    for diff in diffs:
        if lines and len(lines) + diff.count("\n") > room:
            break  # only the very first diff is worth showing in part
        lines += paint.diff(diff)[:room]
    yield from lines
    if hidden := sum(diff.count("\n") for diff in diffs) - len(lines):
        yield paint.text(f"... and {counted(hidden, 'more line')}", "dim")


def _member_lines(member: Member, paint: Painter) -> Iterator[str]:
    first_line, *more = member.verdict.text.split("\n")
    verdict = paint.text(first_line, _STYLES[member.verdict.conduct])
    yield f"  {paint.text(member.example, 'bold')} {verdict}"
    for line in more:
        yield paint.text(f"    {line}", "none")
    if member.changes:
        first, *later = member.changes
        folded = f"; {len(later):,} downstream {size_of(later)}" if later else ""
        yield paint.text(f"    {headline(member, first)}{folded}", "dim")
