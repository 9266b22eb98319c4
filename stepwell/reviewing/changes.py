"""Compare an example's old and new snapshots, and trace each change to where it starts."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

from stepwell.diffs import unified_diff
from stepwell.reviewing.lost_passes import settle_lost_files
from stepwell.reviewing.routes import STRAY_FILES, Cause, Route, routes_of
from stepwell.reviewing.store import Files


@dataclass(frozen=True)
class Change:
    """A file that differs. A side has no path if it has no such file.

    That side's text is then the stage before, because a pass without a file changed nothing. So the
    diff of a new pass shows what the pass does, and not the whole program.
    """

    old_path: str | None
    new_path: str | None
    old: str
    new: str

    @property
    def path(self) -> str:
        return self.new_path or self.old_path or ""

    @cached_property
    def diff(self) -> str:
        old_name = _label(self.old_path, self.old, "old")
        new_name = _label(self.new_path, self.new, "new")
        diff = unified_diff(self.old, self.new, old_name, new_name)
        if not diff and self.old != self.new:
            return f"--- {old_name}\n+++ {new_name}\n\\ Only the last line break differs\n"
        return diff

    @property
    def size(self) -> tuple[int, int]:
        """The lines added, and those removed."""
        signs = [line[:1] for line in self.diff.split("\n")[2:]]
        return signs.count("+"), signs.count("-")


def _label(path: str | None, text: str, side: str) -> str:
    if path:
        return f"snapshots/{path}"
    return f"the {side} program, which this pass leaves as it is" if text else "/dev/null"


def changes_by_cause(
    example: str, before: Files, after: Files, old_name: str | None = None
) -> dict[Cause, list[Change]]:
    """Each list is in the order of the passes. `old_name` is that of a renamed example."""
    routes = routes_of(example, {*before, *after})
    renamed = settle_lost_files(routes, before, after)

    def change(file: str, old: str = "", new: str = "") -> Change:
        """`old` and `new` stand in for a file that is not there."""
        old_file = renamed.get(file, file)
        old_path = f"{old_name or example}/{old_file}" if old_file in before else None
        new_path = f"{example}/{file}" if file in after else None
        return Change(old_path, new_path, before.get(old_file, old), after.get(file, new))

    def trace(route: Route) -> Iterator[tuple[str, Cause, Change]]:
        upstream: Cause | None = None
        old = new = ""
        for file, cause, is_stage in route:
            here = change(file, old, new) if is_stage else change(file)
            yield file, upstream or cause, here
            if is_stage:
                old, new = here.old, here.new
                # Once the two programs agree again, a later difference has a cause of its own.
                upstream = None if old == new else upstream or cause

    traced: dict[str, tuple[Cause, Change]] = {}
    for route in routes.values():
        for file, cause, here in trace(route):
            traced.setdefault(file, (cause, here))
    for file in sorted({*before, *after} - {*traced, *renamed.values()}):
        traced[file] = STRAY_FILES, change(file)

    found: dict[Cause, list[Change]] = {}
    for cause, here in traced.values():
        if (here.old_path, here.old) != (here.new_path, here.new):
            found.setdefault(cause, []).append(here)
    return found
