"""The programs under `examples/`, with the arguments and the input that go with each."""

import shlex
from collections.abc import Iterator, Sequence
from contextlib import chdir, contextmanager
from pathlib import Path
from typing import NamedTuple

from passes.pipelines import FRONT_ENDS, front_end_for, targets_of
from stepwell.cli import parser_for
from stepwell.commands.arguments import load_program
from stepwell.program import Program


class Example(NamedTuple):
    path: Path
    name: str  # its path below `examples/`, which is also its folder below `snapshots/`

    @property
    def is_error(self) -> bool:
        return self.path.parent.name == "errors"

    @property
    def targets(self) -> list[str]:
        """The compiled ones, the default first."""
        return targets_of(front_end_for(self.path.suffix[1:]))

    @property
    def words(self) -> list[str]:
        """More words for the command line, from `NAME.args`."""
        return shlex.split(self._sibling(".args").decode())

    @property
    def stdin(self) -> bytes:
        return self._sibling(".stdin")

    def _sibling(self, suffix: str) -> bytes:
        sibling = self.path.with_suffix(suffix)
        return sibling.read_bytes() if sibling.exists() else b""


def examples_in(root: Path) -> list[Example]:
    """The examples of a checkout that have snapshots: those of each language, and its errors."""
    folder = root.absolute() / "examples"
    paths = sorted([*folder.glob("*/*.*"), *folder.glob("*/errors/*.*")])
    sources = [path for path in paths if path.suffix[1:] in FRONT_ENDS]
    return [Example(path, path.relative_to(folder).as_posix()) for path in sources]


@contextmanager
def loaded(path: Path, words: Sequence[str]) -> Iterator[Program]:
    """Load a file as the command line would in the file's folder, where the block then runs."""
    with chdir(path.parent):
        yield load_program(parser_for("run").parse([path.name, *words]))
