"""Read and write the folder `snapshots/`."""

import contextlib
import re
from collections.abc import Iterable
from pathlib import Path

from nanopass import UsageError
from passes.pipelines import FRONT_ENDS
from stepwell.examples import examples_in
from stepwell.output import write_output
from stepwell.snapshots import stored_files

Files = dict[str, str]  # one example's snapshots, by their names below its folder
Snapshots = dict[str, Files]  # by the example's name

_PATH = re.compile(rf"([^/]+/(?:errors/)?[^/]+\.(?:{'|'.join(FRONT_ENDS)}))/(.+)")


def project_root() -> Path:
    """The current folder, or the nearest above it that has examples."""
    for folder in [Path.cwd(), *Path.cwd().parents]:
        if examples_in(folder):
            return folder
    raise UsageError("there is no examples/LANG/ with programs here or above; go to a checkout")


def read_snapshots(root: Path) -> Snapshots:
    folder = root / "snapshots"
    return by_example((path, (folder / path).read_bytes()) for path in stored_files(folder))


def by_example(files: Iterable[tuple[str, bytes]]) -> Snapshots:
    """A file outside any example's folder is another test's business, and is left out."""
    snapshots: Snapshots = {}
    for path, data in files:
        if match := _PATH.fullmatch(path):
            text = data.decode(errors="surrogateescape").replace("\r\n", "\n")  # git may add CRs
            snapshots.setdefault(match[1], {})[match[2]] = text
    return snapshots


def move_snapshot(root: Path, old_path: str | None, new_path: str | None, text: str) -> None:
    """Write `text` at the new path, if there is one, and only then drop the old file."""
    folder = root / "snapshots"
    if new_path:
        (folder / new_path).parent.mkdir(parents=True, exist_ok=True)
        write_output(str(folder / new_path), text)
    if old_path and old_path != new_path:
        if new_path and _are_one_file(folder / old_path, folder / new_path):
            return
        (folder / old_path).unlink(missing_ok=True)
        with contextlib.suppress(OSError):  # raised at the first folder that is not empty
            for parent in Path(old_path).parents[:-1]:
                (folder / parent).rmdir()


def _are_one_file(one: Path, other: Path) -> bool:
    """Some file systems ignore case."""
    return one.exists() and one.samefile(other)
