"""Write a command's result, so that a failure leaves an existing file as it was."""

import contextlib
import os
import stat
import sys
from collections.abc import Sequence

from nanopass import UsageError

STANDARD_OUTPUT = "-"


def check_output(path: str | None, inputs: Sequence[str]) -> None:
    """Refuse, before any work is done, a path that cannot or should not be written."""
    if path is None or path == STANDARD_OUTPUT:
        return
    folder = os.path.dirname(path) or "."
    if os.path.isdir(path):
        raise UsageError(f"cannot write '{path}': it is a folder; name a file in it")
    if not os.path.isdir(folder):
        raise UsageError(f"cannot write '{path}': there is no folder '{folder}'")
    if not os.access(path if os.path.exists(path) else folder, os.W_OK):
        raise UsageError(f"cannot write '{path}': permission denied")
    if os.path.isfile(path) and any(
        os.path.isfile(i) and os.path.samefile(i, path) for i in inputs
    ):
        raise UsageError(f"'{path}' is an input; choose another name for the output")


def write_output(path: str | None, content: str | bytes, executable: bool = False) -> None:
    """Write to the file, or to standard output if there is none."""
    data = content if isinstance(content, bytes) else content.encode(errors="surrogateescape")
    if path is None or path == STANDARD_OUTPUT:
        sys.stdout.flush()
        rest = memoryview(data)
        while rest:  # an unbuffered stream may take only a part
            rest = rest[sys.stdout.buffer.write(rest) :]
        return
    try:
        if os.path.exists(path) and not os.path.isfile(path):  # a device or a pipe
            with open(path, "wb") as device:
                device.write(data)
        else:
            _replace_file(os.path.realpath(path), data, executable)
    except OSError as error:
        raise UsageError(f"cannot write '{path}': {error.strerror}") from None


def _replace_file(path: str, data: bytes, executable: bool) -> None:
    partial = os.path.join(os.path.dirname(path), f".stepwell-{os.getpid()}.partial")
    mode = 0o777 if executable else 0o666
    try:
        with open(partial, "xb", opener=lambda name, flags: os.open(name, flags, mode)) as file:
            file.write(data)
        if os.path.exists(path) and not executable:
            os.chmod(partial, stat.S_IMODE(os.stat(path).st_mode))
        os.replace(partial, path)
    finally:
        with contextlib.suppress(FileNotFoundError):
            os.remove(partial)
