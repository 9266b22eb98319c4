"""Write a review as Markdown that fits in a comment on a pull request."""

import re
from collections.abc import Iterator
from html import escape

from stepwell.diffs.colours import visible
from stepwell.reviewing.changes import Change
from stepwell.reviewing.groups import Group, Member
from stepwell.reviewing.survey import Survey
from stepwell.reviewing.trials import Conduct
from stepwell.reviewing.wording import headline, outdated_warning, size_of, summary, tally

LIMIT = 65_000  # GitHub refuses a comment of more than 65,536 characters
_SHORTENED = "Shortened to fit a comment; `stepwell review --diff --unfold` shows everything."
_LINE_WIDTH = 300

# Ever less detail: the lines of each first diff, and those of each downstream one.
_ALLOWANCES = [(400, 400), (400, 20), (400, 0), (100, 0), (30, 0), (10, 0), (0, 0)]


def markdown_of(survey: Survey) -> str:
    for first_lines, later_lines in _ALLOWANCES:
        blocks = list(_opening(survey))
        for group in survey.groups:
            blocks += _group_blocks(group, first_lines, later_lines)
        if (first_lines, later_lines) != _ALLOWANCES[0]:
            blocks.append(_SHORTENED)
        text = "\n\n".join(blocks) + "\n"
        if len(text) <= LIMIT:
            return text
    opening = "\n\n".join(_opening(survey))[: LIMIT - len(_SHORTENED) - 3]
    return f"{opening}\n\n{_SHORTENED}\n"


def _opening(survey: Survey) -> Iterator[str]:
    yield "## Snapshot review"
    yield _plain(summary(survey))
    if survey.outdated:
        yield f"**Warning:** {_plain(outdated_warning(survey))}"
    if survey.groups:
        head = "| First difference | Its lines | Downstream files | Examples |\n|---|---|---|---|"
        yield "\n".join([head, *map(_row, survey.groups)])


def _row(group: Group) -> str:
    firsts = [change for member in group.members for change in member.changes[:1]]
    later = sum(len(member.changes[1:]) for member in group.members)
    return f"| {_plain(group.cause.name)} | {size_of(firsts)} | {later} | {tally([group])} |"


def _group_blocks(group: Group, first_lines: int, later_lines: int) -> Iterator[str]:
    yield f"### {_plain(group.cause.name)} ({_plain(group.cause.about)})"
    for member in group.members:
        verdict, _, more = member.verdict.text.partition("\n")
        mark = "**" if member.verdict.conduct in (Conduct.FAILS, Conduct.DIFFERS) else ""
        yield f"{mark}{_plain(f'{member.example} {verdict}'.strip())}{mark}"
        if more:
            yield _fenced(more, "text")
        if member.changes and first_lines:
            yield from _member_blocks(member, first_lines, later_lines)


def _member_blocks(member: Member, first_lines: int, later_lines: int) -> Iterator[str]:
    first, *later = member.changes
    yield f"<details open><summary>{escape(visible(headline(member, first)))}</summary>"
    yield from _diff_block(first, first_lines)
    yield "</details>"
    if later and not later_lines:
        yield f"{len(later)} downstream {size_of(later)}"
    elif later:
        yield f"<details><summary>{len(later)} downstream {size_of(later)}</summary>"
        for change in later:
            yield _plain(headline(member, change))
            yield from _diff_block(change, later_lines)
        yield "</details>"


def _diff_block(change: Change, room: int) -> Iterator[str]:
    lines = change.diff.split("\n")[2:-1]
    shown = [line[:_LINE_WIDTH] + "..." * (len(line) > _LINE_WIDTH) for line in lines[:room]]
    if len(lines) > room:
        shown.append(f"... and {len(lines) - room:,} more")
    if shown:
        yield _fenced("\n".join(shown), "diff")


def _fenced(text: str, language: str) -> str:
    """The fence is longer than any run of backticks inside it."""
    fence = "`" * max([3, *(len(run) + 1 for run in re.findall("`+", text))])
    return f"{fence}{language}\n{visible(text)}\n{fence}"


def _plain(text: str) -> str:
    """Names and output stay text, whatever marks they hold."""
    return re.sub(r"[\\`*_\[\]<>|&~#$@]", r"\\\g<0>", visible(text))
