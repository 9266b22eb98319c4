"""Write a command's result, so that it replaces no input and a failure leaves the old file be."""

import codecs
import contextlib
import os
import re
import stat
import sys
from collections.abc import Iterator

from nanopass import UsageError
from nanopass.files import before_each_read

STANDARD_OUTPUT = "-"
LENIENT = "stepwell-lenient"  # the `errors=` under which all text is written

_DESCRIPTORS = {STANDARD_OUTPUT: 1, "/dev/stdout": 1, "/dev/stderr": 2}


def _encode_surrogates(error: UnicodeError) -> tuple[str | bytes, int]:
    """A file name that is not UTF-8 gets its bytes back. Any other surrogate is spelt out."""
    assert isinstance(error, UnicodeEncodeError | UnicodeDecodeError)
    try:
        return codecs.lookup_error("surrogateescape")(error)
    except UnicodeError:
        return codecs.backslashreplace_errors(error)


codecs.register_error(LENIENT, _encode_surrogates)


@contextlib.contextmanager
def guarded_output(path: str | None) -> Iterator[None]:
    """Refuse a path that cannot be written before any work is done, and one that the work reads."""
    check_writable(path)
    with before_each_read(lambda source: check_not_input(path, source)):
        yield


def check_writable(path: str | None) -> None:
    if path is not None and _descriptor_of(path) is None and (problem := _obstacle_to(path)):
        raise UsageError(f"cannot write '{path}': {problem}")


def _obstacle_to(path: str) -> str | None:
    if not path:
        return "the name is empty"
    if os.path.isdir(path):
        return "it is a folder; name a file in it"
    if os.path.exists(path) and not os.access(path, os.W_OK):
        return "permission denied"
    if is_stream(path):
        return None
    file = os.path.realpath(path) if os.path.islink(path) else path
    folder = os.path.dirname(file) or "."
    if os.path.islink(file):
        return "it is a link that leads round in a circle"
    if not os.path.isdir(folder):
        return f"there is no folder '{folder}'"
    return None if os.access(folder, os.W_OK) else f"permission denied in the folder '{folder}'"


def check_not_input(path: str | None, source: str | os.PathLike[str]) -> None:
    if path is None or is_stream(path) or not os.path.isfile(path):
        return
    if os.path.isfile(source) and os.path.samefile(source, path):
        raise UsageError(f"'{path}' is an input; choose another name for the output")


def is_stream(path: str) -> bool:
    """Whether it names a device, a pipe or one of our own streams, and so no file to replace."""
    return _descriptor_of(path) is not None or (os.path.exists(path) and not os.path.isfile(path))


def _descriptor_of(path: str) -> int | None:
    """Such a name leads to the file that a shell redirected to, which it may mean to add to."""
    numbered = re.fullmatch(r"/(?:dev|proc/self)/fd/([0-9]{1,9})", path)
    return int(numbered[1]) if numbered else _DESCRIPTORS.get(path)


def write_output(path: str | None, content: str | bytes, executable: bool = False) -> None:
    """Write to the file, or to standard output if there is none."""
    data = content if isinstance(content, bytes) else content.encode(errors=LENIENT)
    path = STANDARD_OUTPUT if path is None else path
    try:
        if path == STANDARD_OUTPUT:
            _write_standard_output(data)
        elif is_stream(path):
            descriptor = _descriptor_of(path)
            with open(path if descriptor is None else os.dup(descriptor), "wb") as stream:
                stream.write(data)
        else:
            _replace_file(os.path.realpath(path), data, executable)
    except BrokenPipeError:
        raise
    except OSError as error:
        name = "standard output" if path == STANDARD_OUTPUT else f"'{path}'"
        raise UsageError(f"cannot write {name}: {error.strerror}") from None


def _write_standard_output(data: bytes) -> None:
    sys.stdout.flush()
    rest = memoryview(data)
    while rest:  # an unbuffered stream may take only a part
        rest = rest[sys.stdout.buffer.write(rest) :]
    sys.stdout.buffer.flush()


def _replace_file(path: str, data: bytes, executable: bool) -> None:
    partial = os.path.join(os.path.dirname(path), f".stepwell-{os.urandom(6).hex()}.partial")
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
