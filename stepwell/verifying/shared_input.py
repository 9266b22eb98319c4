"""A program's standard input, read once and given to every stage."""

import contextlib
import io
import select
import sys
from typing import TYPE_CHECKING, BinaryIO

from nanopass import UsageError

if TYPE_CHECKING:
    from _typeshed import WriteableBuffer

MAX_INPUT_BYTES = 16 << 20


class SharedInput:
    """Its source is read only when a stage asks, so a program that reads nothing never waits."""

    def __init__(self, source: BinaryIO) -> None:
        self._source = source
        self._data: bytes | None = None

    @classmethod
    def of(cls, data: bytes) -> "SharedInput":
        shared = cls(io.BytesIO())
        shared._data = data
        return shared

    @property
    def data(self) -> bytes:
        if self._data is None:
            if self._source.isatty():
                print("\nThe program reads input. Type all of it, then Ctrl-D.", file=sys.stderr)
            data = self._source.read(MAX_INPUT_BYTES + 1)
            if len(data) > MAX_INPUT_BYTES:
                raise UsageError(f"the program's input is over {MAX_INPUT_BYTES >> 20} MiB")
            self._data = data
        return self._data

    @property
    def taken(self) -> bytes:
        """The input, if any run has had it."""
        return self._data or b""

    def stream(self) -> BinaryIO:
        """For an interpreter."""
        return io.BufferedReader(_Replay(self))

    def for_executable(self, may_read: bool) -> bytes:
        """An executable cannot ask. If it may read, it gets what is there without waiting."""
        return self.data if may_read and self._is_ready() else self.taken

    def _is_ready(self) -> bool:
        with contextlib.suppress(OSError):
            return bool(select.select([self._source], [], [], 0)[0])
        return not self._source.isatty()


class _Replay(io.RawIOBase):
    def __init__(self, shared: SharedInput) -> None:
        self._shared = shared
        self._rest: io.BytesIO | None = None

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: "WriteableBuffer") -> int:
        self._rest = self._rest or io.BytesIO(self._shared.data)
        return self._rest.readinto(buffer)
