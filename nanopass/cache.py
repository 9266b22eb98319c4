"""Keep what every start would work out again, such as parser tables, in the user's cache folder.

A shelf is one file of entries, read whole on first use and only ever added to. An entry's key holds
all that its value depends on, so none is ever out of date. A folder that is missing, damaged or
read-only only makes starts slower.
"""

import contextlib
import marshal
import os
import sys
import zlib
from collections.abc import Callable
from functools import cache
from typing import TypeVar

T = TypeVar("T")

_FULL_BYTES = 3 << 20  # by then, most of a shelf is for sources that have since changed
_HEADER_BYTES = 12  # the length of the key, the length of the value, and a checksum of both


def kept(shelf_name: str, key: str, work_out: Callable[[], T]) -> T:
    """What `work_out` gives, now or in an earlier run. It must be code or plain data."""
    shelf, key_bytes = _shelf_named(shelf_name), key.encode(errors="surrogatepass")
    if key_bytes not in shelf.entries:
        shelf.add(key_bytes, marshal.dumps(work_out()))  # type: ignore[arg-type]
    value: T = marshal.loads(shelf.entries[key_bytes])
    return value


def stage_of(module: str) -> str:
    """The package, such as `passes.sil`, whose modules are needed together and share a shelf."""
    return ".".join(module.split(".")[:2])


@cache
def _shelf_named(name: str) -> "_Shelf":
    root = os.environ.get("XDG_CACHE_HOME") or os.path.expanduser("~/.cache")
    owner = ascii((name, __file__, sys.version, sys.flags.optimize))
    path = os.path.join(root, "stepwell", f"{zlib.crc32(owner.encode()):08x}.shelf")
    return _Shelf(path if os.path.isabs(path) else None)  # a user may have no home


class _Shelf:
    def __init__(self, path: str | None) -> None:
        self.path = path
        self.entries: dict[bytes, bytes | memoryview] = {}
        if path:
            with contextlib.suppress(OSError):
                with open(path, "rb") as file:
                    data = memoryview(file.read())
                if len(data) > _FULL_BYTES or not self._read(data):
                    os.remove(path)

    def _read(self, data: memoryview) -> bool:
        """Take the entries up to any damage, and say whether that was all of them."""
        while data:
            value_start = _HEADER_BYTES + int.from_bytes(data[:4])
            end = value_start + int.from_bytes(data[4:8])
            key, value = data[_HEADER_BYTES:value_start], data[value_start:end]
            if not value or data[:_HEADER_BYTES] != _header(key, value):
                return False
            self.entries[bytes(key)], data = value, data[end:]
        return True

    def add(self, key: bytes, value: bytes) -> None:
        self.entries[key] = value
        if self.path:
            with contextlib.suppress(OSError):
                os.makedirs(os.path.dirname(self.path), exist_ok=True)
                # One write, so that compilers that run side by side do not mix their entries.
                with open(self.path, "ab", buffering=0) as file:
                    file.write(_header(key, value) + key + value)


def _header(key: bytes | memoryview, value: bytes | memoryview) -> bytes:
    checksum = zlib.crc32(value, zlib.crc32(key))
    return len(key).to_bytes(4) + len(value).to_bytes(4) + checksum.to_bytes(4)
