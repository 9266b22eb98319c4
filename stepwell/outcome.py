"""How a run of a program ended."""

from typing import NamedTuple

from nanopass import Trap
from nanopass.errors import StepwellError


class Outcome(NamedTuple):
    """A run's exit status and what it wrote. Nothing is kept of streams that it inherited."""

    status: int
    stdout: bytes = b""
    stderr: bytes = b""

    @property
    def trap(self) -> str | None:
        """The reason, if the program trapped."""
        _, mark, reason = self.stderr.rpartition(b"trap: ")
        trapped = mark and self.status == Trap.exit_status
        reason = reason.partition(b"\n  in ")[0]  # the trace of `-g`
        return reason.decode(errors="replace").strip() if trapped else None


class TimedOut(StepwellError):
    """A compiled program ran past its time limit."""

    def __str__(self) -> str:
        return f"error: the program did not end within {self.args[0]:g} seconds"
