"""The standard streams of an interpreted program that has the runtime linked in.

Such a program reports a trap as a real one does: it writes `trap: reason` and exits with 101.
Here that becomes a `Trap` again, so that its outcome compares with those of earlier stages.
"""

from typing import NoReturn

from languages.low.runtime_interface import TRAP_STATUS
from nanopass import Machine, Stuck, Trap

_TRAP = b"trap: "


class Exit(Exception):
    """The program has ended by itself."""

    def __init__(self, status: int) -> None:
        self.status = status & 0xFF


class Streams:
    def __init__(self, machine: Machine) -> None:
        self.machine = machine
        self.held = b""  # what may turn out to be the report of a trap

    def write(self, stream: int, data: bytes) -> int:
        self._release()
        if stream == 1:
            self.machine.stdout.write(data)
        elif stream != 2:
            raise Stuck(f"a write to the stream {stream}")
        elif data.startswith(_TRAP) and data.endswith(b"\n"):
            self.held = data
        else:
            self.machine.stderr.write(data)
        return len(data)

    def read(self, count: int) -> bytes:
        """At most a line, so that an interactive program does not wait for more."""
        self._release()
        self.machine.stdout.flush()
        return self.machine.stdin.readline(count)

    def exit(self, status: int) -> NoReturn:
        if self.held and status == TRAP_STATUS:
            raise Trap(self.held[len(_TRAP) : -1].decode(errors="replace"))
        self._release()
        raise Exit(status)

    def _release(self) -> None:
        if self.held:
            self.machine.stderr.write(self.held)
            self.held = b""
