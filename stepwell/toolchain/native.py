"""Assemble and link x86-64 text with binutils, and run executables."""

import errno
import platform
import shutil
import signal
import subprocess
import sys
from collections.abc import Callable
from functools import partial

from nanopass import Stuck, UsageError
from stepwell.outcome import Outcome, TimedOut
from stepwell.scratch import scratch_folder
from stepwell.toolchain.tools import call

_PR_SET_PDEATHSIG = 1
_OTHER_TARGETS = "--target wasm and --target interp work everywhere"


def is_x86_linux() -> bool:
    return sys.platform == "linux" and platform.machine() in ("x86_64", "i686")


def assemble(text: str) -> bytes:
    assembler, linker = _binutils("as"), _binutils("ld")
    with scratch_folder() as folder:
        (folder / "program.s").write_text(text, "utf-8")
        call(assembler, "--64", "program.s", "-o", "program.o", folder=folder)
        call(linker, "-z", "noexecstack", "program.o", "-o", "program", folder=folder)
        return (folder / "program").read_bytes()


def _binutils(tool: str) -> str:
    name = tool if is_x86_linux() else f"x86_64-linux-gnu-{tool}"
    found = shutil.which(name)
    if found is None:
        raise UsageError(
            f"x86-64 executables need `{name}`, which is not on PATH; install binutils."
            f" {_OTHER_TARGETS}"
        )
    return found


def execute(binary: bytes, target: str, stdin: bytes | None, timeout: float | None) -> Outcome:
    with _start(binary, target, None if stdin is None else subprocess.PIPE) as process:
        try:
            stdout, stderr = process.communicate(stdin, timeout)
        except subprocess.TimeoutExpired:
            raise TimedOut(timeout) from None
        finally:
            process.kill()
    return Outcome(_status(process.returncode), stdout or b"", stderr or b"")


def _start(binary: bytes, target: str, streams: int | None) -> subprocess.Popen[bytes]:
    with scratch_folder() as folder:  # a running program needs its file no longer
        path = folder / "program"
        path.write_bytes(binary)
        path.chmod(0o700)
        try:
            return subprocess.Popen(
                [path], stdin=streams, stdout=streams, stderr=streams, preexec_fn=_orphan_guard()
            )
        except OSError as error:
            cause = "" if error.errno == errno.ENOEXEC else f" ({error.strerror})"
            problem = f"this system cannot run {target} executables{cause}"
            raise UsageError(f"{problem}; {_OTHER_TARGETS}") from None


def _orphan_guard() -> Callable[[], object] | None:
    """What a child calls so that killing this process, as a grader may, ends its loops too."""
    if sys.platform != "linux":
        return None
    import ctypes

    return partial(ctypes.CDLL(None).prctl, _PR_SET_PDEATHSIG, int(signal.SIGKILL))


def _status(code: int) -> int:
    """A program reports its own traps, so a fault that kills it is the compiler's."""
    if code >= 0:
        return code
    if -code in (signal.SIGSEGV, signal.SIGBUS, signal.SIGILL, signal.SIGFPE, signal.SIGTRAP):
        raise Stuck(f"it was killed by {signal.Signals(-code).name}")
    return 128 - code  # as a shell reports a closed pipe or Ctrl-C
