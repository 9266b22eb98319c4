"""Limits that a worker puts on itself, against accidents. They make no sandbox."""

import contextlib
import io
import os
import sys
import threading
import time
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import TypeVar

from stepwell.verifying.time_limit import within

if sys.platform != "win32":
    import resource

T = TypeVar("T")

TOO_MUCH_MEMORY = 86  # the worker's exit status

_RECURSION = 10_000  # frames: endless recursion gets a traceback, not the memory limit
_FILE_BYTES = 16 << 20
_PRINTED_CHARACTERS = 2_000


@dataclass(frozen=True)
class Limits:
    seconds: float = 2.0  # of processor time, for each run of the pass
    megabytes: int = 512

    @property
    def patience(self) -> float:
        """The seconds by the clock after which a silent worker is ended: it may be asleep."""
        return 30 * self.seconds

    def call(self, work: Callable[[], T]) -> T:
        """Run a student's code. It may raise `OutOfTime` or `MemoryError`."""

        def in_little_room() -> T:
            with _room_for(self.megabytes << 20):
                return work()

        return within(self.seconds, in_little_room)


@contextlib.contextmanager
def _room_for(size: int) -> Iterator[None]:
    """Refuse even one huge allocation. It is lifted for interpreters, which reserve gigabytes."""
    in_use = _linux_figure("VmSize")
    if sys.platform == "win32" or in_use is None:
        yield
        return
    soft, hard = resource.getrlimit(resource.RLIMIT_AS)
    with contextlib.suppress(ValueError, OverflowError):  # the hard limit is lower already
        resource.setrlimit(resource.RLIMIT_AS, (in_use + size, hard))
    try:
        yield
    finally:
        resource.setrlimit(resource.RLIMIT_AS, (soft, hard))


def impose(limits: Limits) -> None:
    """Set the limits that hold for the rest of this process."""
    sys.setrecursionlimit(_RECURSION)
    if sys.platform != "win32":
        threading.Thread(target=_watch_memory, args=[limits.megabytes << 20], daemon=True).start()
        for kind, amount in [(resource.RLIMIT_FSIZE, _FILE_BYTES), (resource.RLIMIT_CORE, 0)]:
            with contextlib.suppress(ValueError):
                resource.setrlimit(kind, (amount, amount))


def _watch_memory(most: int) -> None:
    """On Linux `getrusage` would count the parent's memory too. On macOS it gives bytes."""
    with contextlib.suppress(MemoryError):
        while (_linux_figure("VmHWM") or resource.getrusage(resource.RUSAGE_SELF).ru_maxrss) < most:
            time.sleep(0.05)
    os._exit(TOO_MUCH_MEMORY)


def _linux_figure(name: str) -> int | None:
    """One of this process's sizes, in bytes."""
    with contextlib.suppress(OSError, IndexError), open("/proc/self/status") as status:
        return int(status.read().split(f"{name}:")[1].split()[0]) << 10
    return None


class Printed(io.TextIOBase):
    """Stands in for the standard streams, and keeps the start of what a pass prints."""

    def __init__(self) -> None:
        self.text = ""

    def write(self, text: str) -> int:
        self.text += text[: _PRINTED_CHARACTERS - len(self.text)]
        return len(text)
