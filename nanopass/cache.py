"""Keep what every start would work out again, such as parser tables, in the user's cache folder.

An entry is stored with all that it depends on, so none is ever out of date. A folder that is
missing, damaged or read-only only makes starts slower.
"""

import contextlib
import marshal
import os
import sys
import zlib
from functools import cache
from types import CodeType
from typing import Any

_MOST_CODE_BYTES = 4 << 20  # several times what all the languages need


def recall(name: str, key: str) -> Any:
    """The value that `remember` was given for this name and key, or None."""
    return _read(_file_for(name, key)).get(key)


def remember(name: str, key: str, value: object) -> None:
    """Store a value made of numbers, strings, lists and dictionaries."""
    path = _file_for(name, key)
    _discard(path)
    _append(path, key, value)


def compiled(text: str, filename: str) -> CodeType:
    """Like `compile`, for generated source, which Python's own bytecode cache does not cover."""
    path, known = _generated_code()
    key = f"{filename}\n{text}"
    if key not in known:
        known[key] = marshal.dumps(compile(text, filename, "exec"))
        _append(path, key, known[key])
    code: CodeType = marshal.loads(known[key])
    return code


@cache
def _generated_code() -> tuple[str, dict[str, Any]]:
    path = _file_for("methods", sys.version)
    with contextlib.suppress(OSError):
        if os.path.getsize(path) > _MOST_CODE_BYTES:  # most of it is for forms long since changed
            _discard(path)
    return path, _read(path)


def _file_for(name: str, key: str) -> str:
    root = os.environ.get("XDG_CACHE_HOME") or os.path.expanduser("~/.cache")
    return os.path.join(root, "stepwell", f"{name}-{zlib.crc32(key.encode()):08x}")


def _read(path: str) -> dict[str, Any]:
    """A file is a row of entries, each after four bytes of length and four of checksum."""
    if not os.path.isabs(path):  # the user has no home
        return {}
    try:
        with open(path, "rb") as file:
            data = memoryview(file.read())
    except OSError:
        return {}
    entries = {}
    while data:
        end = 8 + int.from_bytes(data[:4])
        if len(data) < end or data[:8] != _header(data[8:end]) or end == 8:
            _discard(path)
            break
        key, value = marshal.loads(data[8:end])
        entries[key], data = value, data[end:]
    return entries


def _append(path: str, key: str, value: Any) -> None:
    """In one write, so that compilers that run side by side do not mix their entries."""
    entry = marshal.dumps((key, value))
    if os.path.isabs(path):
        with contextlib.suppress(OSError):
            os.makedirs(os.path.dirname(path), exist_ok=True)
            with open(path, "ab", buffering=0) as file:
                file.write(_header(entry) + entry)


def _header(entry: bytes | memoryview) -> bytes:
    return len(entry).to_bytes(4) + zlib.crc32(entry).to_bytes(4)


def _discard(path: str) -> None:
    with contextlib.suppress(OSError):
        os.remove(path)
