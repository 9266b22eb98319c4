"""Go through the groups on a terminal, and ask what to do with each."""

import os
import select
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterable
from enum import Enum
from pathlib import Path

from stepwell.diffs.colours import Painter
from stepwell.interrupts import on_interrupt
from stepwell.reviewing.groups import Group
from stepwell.reviewing.report import Detail, group_lines
from stepwell.reviewing.survey import Survey

_PROMPT = "[a]ccept, [r]eject, [s]kip, [d]iff in full, [u]nfold downstream, [q]uit? "
_ANSWERS = ["accept", "reject", "skip", "diff", "unfold", "quit"]
_HELP = """\
  accept  the new snapshots are right: keep them in snapshots/
  reject  they are wrong: keep the old ones there, so the tests fail until the pass is mended
  skip    decide later
  diff    page through each example's first diff
  unfold  page through the downstream diffs too
  quit    skip the rest"""


class Decision(Enum):
    ACCEPT = "accepted"
    REJECT = "rejected"
    SKIP = "skipped"


def decide(survey: Survey, root: Path, paint: Painter) -> list[Decision]:
    """One for each group. Each takes effect at once, so Ctrl-C loses none."""
    decisions: list[Decision] = []
    for number, group in enumerate(survey.groups, 1):
        print(f"\n[{number}/{len(survey.groups)}] ", end="")
        print("\n".join(group_lines(group, Detail.GLANCE, paint)))
        decision = _ask(group, paint)
        if decision is None:
            break
        if decision is Decision.ACCEPT and survey.base is None:
            group.accept(root)
        if decision is Decision.REJECT and survey.base is not None:
            group.restore(root)
        decisions.append(decision)
    return decisions + [Decision.SKIP] * (len(survey.groups) - len(decisions))


def _ask(group: Group, paint: Painter) -> Decision | None:
    """None is for quitting."""
    while True:
        match _answer(paint):
            case "accept" if not group.settled_changes:
                print("There is nothing to accept while these examples fail.")
            case "accept":
                return Decision.ACCEPT
            case "reject":
                return Decision.REJECT
            case "skip":
                return Decision.SKIP
            case "diff":
                _page(group_lines(group, Detail.FIRST, paint))
            case "unfold":
                _page(group_lines(group, Detail.ALL, paint))
            case "quit":
                return None
            case _:
                print(_HELP)


def _answer(paint: Painter) -> str | None:
    print(paint.text(_PROMPT, "bold blue"), end="", flush=True)
    while sys.platform != "win32" and not select.select([sys.stdin], [], [], 0.2)[0]:
        pass  # an endless wait would miss a Ctrl-C that came just before it
    line = sys.stdin.readline()
    if not line:  # Ctrl-D
        print()
        return "quit"
    typed = line.strip().lower()
    return next((answer for answer in _ANSWERS if typed and answer.startswith(typed)), None)


def _page(lines: Iterable[str]) -> None:
    text = "".join(f"{line}\n" for line in lines)
    pager = os.environ.get("PAGER", shutil.which("less") and "less")
    if not pager or _run_pager(pager, text) in (126, 127):  # the shell could not start it
        print(text, end="")


def _run_pager(pager: str, text: str) -> int:
    """It reads a file, because leaving it early would break a pipe and end the review."""
    with tempfile.TemporaryFile() as file:
        file.write(text.encode())
        file.seek(0)
        environment = os.environ | {"LESS": f"{os.environ.get('LESS', '-FX')} -R"}
        with on_interrupt(lambda: None):  # Ctrl-C is the pager's now
            return subprocess.run(pager, shell=True, stdin=file, env=environment).returncode
