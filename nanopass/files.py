"""Read source files as people save them: with any byte-order mark and any line ends."""

import codecs
import os
import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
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
_DOCUMENTS = {b"%PDF-": "a PDF, which is a binary file", b"{\\rtf": "a Rich Text document"}
_CONTROLS = rb"[\0-\x08\x0e-\x19\x1c-\x1f\x7f]"  # the bytes that no text editor writes

_read_checks: list[Callable[[str], None]] = []


@contextmanager
def before_each_read(check: Callable[[str], None]) -> Iterator[None]:
    """Show `check` each path that is about to be read, those that a pass finds for itself too."""
    _read_checks.append(check)
    try:
        yield
    finally:
        _read_checks.remove(check)


def read_source(path: str | Path, max_bytes: int = MAX_FILE_BYTES) -> Source:
    """Read and decode a file, or say why that cannot be done."""
    for check in _read_checks:
        check(str(path))
    if os.path.isdir(path):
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
        raise _rejection(name, f"the file is larger than the limit of {max_bytes >> 20} MiB")
    mark, encoding = next(((m, e) for m, e in _MARKS if data.startswith(m)), (b"", "utf-8"))
    if not mark and (problem := _why_it_is_no_text(data[:512])):
        raise _rejection(name, problem)
    data = data[len(mark) :]
    try:
        return Source(name, _with_line_feeds(data.decode(encoding)))
    except UnicodeDecodeError as error:
        raise _undecodable(name, data, encoding, error.start) from None


def _why_it_is_no_text(start: bytes) -> str | None:
    for signature, kind in _DOCUMENTS.items():
        if start.startswith(signature):
            return f"this is {kind}; save the program as plain text, in UTF-8"
    nuls = re.sub(rb'"[^"]*"', b"", start).count(0)  # a string literal may hold any number
    if re.match(_CONTROLS, start) or start[1:2] == b"\0" or nuls > max(3, len(start) // 16):
        return "this is a binary file, or UTF-16 without a byte-order mark; save it as UTF-8"
    return None


def _undecodable(name: str, data: bytes, encoding: str, offset: int) -> Rejection:
    if encoding != "utf-8":
        problem = f"the file starts as {encoding.upper()}, but is cut short here, or is binary"
    elif re.search(_CONTROLS, data):
        return _rejection(name, "this is a binary file, not a program's text")
    else:
        problem = (
            f"byte 0x{data[offset]:02x} is not valid UTF-8; if the file is in"
            " a legacy code page such as Windows-1252, save it as UTF-8"
        )
    source = Source(name, _with_line_feeds(data.decode(encoding, errors="replace")))
    start = len(_with_line_feeds(data[:offset].decode(encoding)))
    return Rejection(problem, Span(source, start, start + 1))


def _similar_file(path: str | Path) -> str:
    folder, name = os.path.split(path)
    try:
        close = did_you_mean(name, sorted(os.listdir(folder or ".")))
    except OSError:
        return ""
    return close.replace("'", "'" + os.path.join(folder, ""), 1)


def _with_line_feeds(text: str) -> str:
    return text.replace("\r\n", "\n").replace("\r", "\n")


def _rejection(name: str, problem: str) -> Rejection:
    return Rejection(problem, Span(Source(name, ""), 0, 0))
