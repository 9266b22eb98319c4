"""Read source files as people save them: with any byte-order mark and any line ends."""

import codecs
import os
from pathlib import Path
from typing import BinaryIO

from nanopass.errors import Rejection, UsageError, did_you_mean
from nanopass.limits import MAX_FILE_BYTES
from nanopass.source import Source, Span

_CHUNK_BYTES = 1 << 20

# UTF-32 comes first because its little-endian mark starts with UTF-16's.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
    (codecs.BOM_UTF8, "utf-8"),
)


def read_source(path: str | Path, max_bytes: int = MAX_FILE_BYTES) -> Source:
    """Read and decode a file, or say why that cannot be done."""
    if Path(path).is_dir():
        raise UsageError(f"'{path}' is a folder; name a source file in it")
    try:
        with open(path, "rb") as file:
            return read_stream(str(path), file, max_bytes)
    except FileNotFoundError:
        raise UsageError(f"cannot read '{path}': no such file{_similar_file(path)}") from None
    except OSError as error:
        raise UsageError(f"cannot read '{path}': {error.strerror}") from None
    except ValueError:  # a NUL, or a letter that the system's file names cannot hold
        raise UsageError(f"cannot read {str(path)!r}: no file can have that name") from None


def read_stream(name: str, stream: BinaryIO, max_bytes: int = MAX_FILE_BYTES) -> Source:
    """Read to the end, or just past the limit if the stream has no end."""
    data = bytearray()
    while len(data) <= max_bytes and (chunk := stream.read(_CHUNK_BYTES)):
        data += chunk
        if len(chunk) < _CHUNK_BYTES and stream.isatty():
            break  # or the user would have to end the input twice
    return decode_source(name, bytes(data), max_bytes)


def decode_source(name: str, data: bytes, max_bytes: int = MAX_FILE_BYTES) -> Source:
    if len(data) > max_bytes:
        raise _rejection(name, "", f"the file is larger than the limit of {max_bytes >> 20} MiB")
    mark, encoding = next(((m, e) for m, e in _MARKS if data.startswith(m)), (b"", "utf-8"))
    data = data[len(mark) :]
    if not mark and _is_binary(data):
        problem = "this is a binary file, or UTF-16 without a byte-order mark; save it as UTF-8"
        raise _rejection(name, "", problem)
    try:
        return Source(name, _with_line_feeds(data.decode(encoding)))
    except UnicodeDecodeError as error:
        problem = (
            f"byte 0x{data[error.start]:02x} is not valid {encoding.upper()}; if the file is in"
            " a legacy code page such as Windows-1252, save it as UTF-8"
        )
        raise _rejection(name, data[: error.start].decode(encoding), problem) from None


def _similar_file(path: str | Path) -> str:
    folder, name = os.path.split(path)
    try:
        close = did_you_mean(name, sorted(os.listdir(folder or ".")))
    except OSError:
        return ""
    return close.replace("'", "'" + os.path.join(folder, ""), 1)


def _is_binary(data: bytes) -> bool:
    """A string literal may hold a NUL, so one alone does not make a file binary."""
    start = data[:512]
    return b"\0" in start[:2] or start.count(0) > max(3, len(start) // 16)


def _with_line_feeds(text: str) -> str:
    return text.replace("\r\n", "\n").replace("\r", "\n")


def _rejection(name: str, readable: str, problem: str) -> Rejection:
    text = _with_line_feeds(readable)
    return Rejection(problem, Span(Source(name, text), len(text), len(text)))
