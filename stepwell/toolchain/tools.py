"""Call a program such as an assembler on files in a scratch folder."""

import os
import subprocess
from pathlib import Path

from nanopass import UsageError
from nanopass.errors import StepwellError
from stepwell.scratch import check_for_room

_LINES_SHOWN = 12


class ToolFault(StepwellError):
    """A tool refused what a back end emitted."""

    def __str__(self) -> str:
        tool, complaint = self.args
        return f"error: a pass is at fault: {tool} refused the compiled program\n{complaint}"


def call(tool: str, *arguments: str, folder: Path) -> None:
    name = Path(tool).name
    try:
        done = subprocess.run(
            [tool, *arguments],
            cwd=folder,
            env=os.environ | {"LC_ALL": "C"},  # so that it complains in English, as we do
            stdin=subprocess.DEVNULL,
            capture_output=True,
            restore_signals=False,  # a limit on the size of files is then an error that it names
        )
    except OSError as error:
        raise UsageError(f"cannot start {name} ({tool}): {error.strerror}") from None
    if done.returncode:
        complaint = done.stderr.decode(errors="replace")
        check_for_room(complaint)
        raise ToolFault(name, "\n".join(complaint.splitlines()[:_LINES_SHOWN]))
