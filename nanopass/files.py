"""Read source files as people save them: with any byte-order mark and any line ends."""

import codecs
from pathlib import Path

from nanopass.errors import Rejection, UsageError
from nanopass.limits import MAX_FILE_BYTES
from nanopass.source import Source, Span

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
            data = file.read(max_bytes + 1)
    except OSError as error:
        raise UsageError(f"cannot read '{path}': {error.strerror}") from None
    return decode_source(str(path), data, max_bytes)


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


def _is_binary(data: bytes) -> bool:
    """A string literal may hold a NUL, so one alone does not make a file binary."""
    start = data[:512]
    return b"\0" in start[:2] or start.count(0) > max(3, len(start) // 16)


def _with_line_feeds(text: str) -> str:
    return text.replace("\r\n", "\n").replace("\r", "\n")


def _rejection(name: str, readable: str, problem: str) -> Rejection:
    text = _with_line_feeds(readable)
    return Rejection(problem, Span(Source(name, text), len(text), len(text)))
