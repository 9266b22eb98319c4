"""Run a stage in its language's interpreter, and end as a compiled program would."""

import contextlib
import os
import sys
from io import BufferedWriter, BytesIO, RawIOBase
from typing import TYPE_CHECKING, TextIO

from nanopass import Language, Machine, Node, Options, Trap
from nanopass.limits import deeply
from stepwell.outcome import Outcome

if TYPE_CHECKING:
    from _typeshed import ReadableBuffer

MAX_HEAP_BYTES = 4 << 30
_STEPS_BETWEEN_LOOKS = 256


class BoundedMachine(Machine):
    """Traps a program that hoards, which the system would let grow until it had to kill us."""

    ceiling: int | None = None

    def step(self) -> None:
        super().step()
        if self.steps % _STEPS_BETWEEN_LOOKS == 0:
            held = _resident_bytes()
            self.ceiling = self.ceiling or held + MAX_HEAP_BYTES
            if held > self.ceiling:
                raise Trap("out of memory")


def _resident_bytes() -> int:
    """The memory that this process holds, or 0 on a system that does not tell."""
    try:
        with open("/proc/self/statm", "rb", buffering=0) as sizes:
            return int(sizes.read(128).split()[1]) * os.sysconf("SC_PAGE_SIZE")
    except OSError:
        return 0


class _Output(RawIOBase):
    """A stream of this process, on which a write that fails is a trap, unless a pipe has closed."""

    def __init__(self, stream: TextIO) -> None:
        stream.flush()
        # Beneath its buffer, which would keep what could not be written, and fail again at exit.
        self.file = getattr(stream.buffer, "raw", stream.buffer)
        self.has_failed = False

    def writable(self) -> bool:
        return True

    def write(self, data: "ReadableBuffer") -> int:
        if self.has_failed:
            return len(bytes(data))  # the program is ending, and the rest is lost
        try:
            written: int | None = self.file.write(data)
        except BrokenPipeError:
            self.has_failed = True
            raise
        except OSError:
            written = None
        if not written:
            self.has_failed = True
            raise Trap("cannot write the output")
        return written


def interpret(
    tree: Node, language: Language, options: Options, stdin: bytes | None, step_limit: int | None
) -> Outcome:
    limit = sys.maxsize if step_limit is None else step_limit
    if stdin is None:
        outputs = BufferedWriter(_Output(sys.stdout)), BufferedWriter(_Output(sys.stderr))
        streams = sys.stdin.buffer, *outputs
        return Outcome(_run(tree, language, BoundedMachine(options, *streams, limit)))
    stdout, stderr = BytesIO(), BytesIO()
    status = _run(tree, language, BoundedMachine(options, BytesIO(stdin), stdout, stderr, limit))
    return Outcome(status, stdout.getvalue(), stderr.getvalue())


def _run(tree: Node, language: Language, machine: Machine) -> int:
    interpreter = language.load_interpreter()
    assert interpreter is not None
    try:
        try:
            return deeply(interpreter)(tree, machine) & 0xFF
        finally:  # this may trap too
            machine.stdout.flush()
            machine.stderr.flush()
    except Trap as trap:
        message = str(trap)
    except MemoryError:
        message = str(Trap("out of memory"))
    with contextlib.suppress(Trap):
        machine.stderr.write(f"{message}\n".encode())
        machine.stderr.flush()
    return Trap.exit_status
