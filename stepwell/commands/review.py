"""`stepwell review`: go through the changed snapshots, grouped by the first pass that differs."""

import sys
from argparse import Namespace
from pathlib import Path

from languages.wording import counted
from nanopass import PassFault, UsageError
from stepwell.commands.parser import Parser
from stepwell.commands.progress import progress_line
from stepwell.diffs.colours import Painter, visible
from stepwell.output import STANDARD_OUTPUT, check_writable, write_output
from stepwell.reviewing.groups import groups_named
from stepwell.reviewing.markdown import markdown_of
from stepwell.reviewing.report import Detail, group_lines
from stepwell.reviewing.session import Decision, decide
from stepwell.reviewing.store import project_root
from stepwell.reviewing.survey import Survey, survey
from stepwell.reviewing.wording import outdated_warning, summary

_EVERY_GROUP = object()


def add_arguments(parser: Parser) -> None:
    mode = parser.add_mutually_exclusive_group()
    mode.add_argument("--list", action="store_true", help="list the groups and their examples")
    for flag, help in [
        ("--diff", "show the first diffs of every group, or of one"),
        ("--accept", "write the new snapshots of every group, or of one"),
    ]:
        mode.add_argument(flag, nargs="?", const=_EVERY_GROUP, metavar="PASS", help=help)
    mode.add_argument(
        "--markdown",
        nargs="?",
        const=STANDARD_OUTPUT,
        metavar="FILE",
        help="write the review for a pull request",
    )
    parser.add_argument("--unfold", action="store_true", help="show the downstream diffs too")
    parser.add_argument("--base", metavar="REV", help="review what this branch changed since REV")
    parser.add_argument(
        "--example",
        action="append",
        default=[],
        metavar="NAME",
        help="only this example or folder, such as sil/demo.sil or sil; may repeat",
    )


def main(arguments: Namespace) -> int:
    _check(arguments)
    root = project_root()
    with progress_line() as on_progress:
        found = survey(root, arguments.base, arguments.example, on_progress)
    named = arguments.diff or arguments.accept
    if isinstance(named, str):
        found = found._replace(groups=groups_named(named, found.groups))

    paint = Painter.for_stream(sys.stdout)
    is_open = bool(found.groups) and found.base is None  # whether something is left to decide
    if arguments.markdown:
        write_output(arguments.markdown, markdown_of(found))
    elif arguments.accept:
        _show(found, Detail.LIST, paint)
        _accept(found, root)
        is_open = False
    elif arguments.diff or arguments.unfold:
        _show(found, Detail.ALL if arguments.unfold else Detail.FIRST, paint)
    elif arguments.list or not found.groups:
        _show(found, Detail.LIST, paint)
    elif sys.stdin.isatty() and sys.stdout.isatty():
        is_open = _converse(found, root, paint)
    else:
        _show(found, Detail.LIST, paint)
        if any(group.settled_changes for group in found.groups):
            accepting = ", and --accept [PASS] keeps them" if is_open else ""
            print(f"--diff shows the changes{accepting}.")

    sys.stdout.flush()
    if found.outdated:
        print(visible(outdated_warning(found)), file=sys.stderr)
    failed = {each.example for group in found.groups for each in group.members if each.has_failed}
    if failed:
        kept = "no snapshot of a failing example is written or deleted"
        print(f"error: {counted(len(failed), 'example')} failed; {kept}", file=sys.stderr)
        return PassFault.exit_status
    return int(is_open or bool(found.outdated))


def _check(arguments: Namespace) -> None:
    for flag in ("diff", "accept", "markdown", "base"):
        if getattr(arguments, flag) == "":  # as from a shell variable that was never set
            raise UsageError(f"the value of --{flag} is empty")
    if arguments.accept and arguments.base:
        raise UsageError("--base reviews snapshots that are accepted already; drop it to --accept")
    if arguments.unfold and (arguments.list or arguments.accept or arguments.markdown):
        raise UsageError("--unfold goes with --diff")
    check_writable(arguments.markdown)


def _show(found: Survey, detail: Detail, paint: Painter) -> None:
    for group in found.groups:
        print("\n".join(group_lines(group, detail, paint)), end="\n\n")
    print(visible(summary(found)))


def _accept(found: Survey, root: Path) -> None:
    for group in found.groups:
        group.accept(root)
    if count := sum(len(group.settled_changes) for group in found.groups):
        print(f"Accepted {counted(count, 'snapshot')}.")


def _converse(found: Survey, root: Path, paint: Painter) -> bool:
    """Whether any group was not accepted."""
    print(visible(summary(found)))
    decisions = decide(found, root, paint)
    print()
    for group, decision in zip(found.groups, decisions, strict=True):
        where = f" ({group.cause.about})" if decision is Decision.REJECT else ""
        print(visible(f"{decision.value} {group.cause.name}{where}"))
    return set(decisions) != {Decision.ACCEPT}
