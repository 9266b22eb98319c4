"""Call a program such as an assembler on files in a scratch folder."""

import subprocess
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory

from nanopass import UsageError
from nanopass.errors import StepwellError

_LINES_SHOWN = 12


class ToolFault(StepwellError):
    """A tool refused what a back end emitted."""

    def __str__(self) -> str:
        tool, complaint = self.args
        return f"error: a pass is at fault: {tool} refused the compiled program\n{complaint}"


@contextmanager
def scratch_folder() -> Iterator[Path]:
    with TemporaryDirectory(prefix="stepwell-") as folder:
        yield Path(folder)


def call(tool: str, *arguments: str, folder: Path) -> None:
    name = Path(tool).name
    try:
        done = subprocess.run(
            [tool, *arguments], cwd=folder, stdin=subprocess.DEVNULL, capture_output=True
        )
    except OSError as error:
        raise UsageError(f"cannot start {name} ({tool}): {error.strerror}") from None
    if done.returncode:
        lines = done.stderr.decode(errors="replace").splitlines()
        raise ToolFault(name, "\n".join(lines[:_LINES_SHOWN]))
