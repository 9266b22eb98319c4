"""Run a module under wasmtime, which gives it three standard streams and nothing else."""

import contextlib
import sys
from collections.abc import Iterator
from functools import cache
from threading import Timer
from typing import NoReturn

from nanopass import Trap, UsageError
from nanopass.limits import deeply, memory_cap
from stepwell.outcome import Outcome, TimedOut
from stepwell.scratch import scratch_folder

try:
    import wasmtime
    from wasmtime._bindings import wasmtime_config_async_stack_size_set

    from stepwell.toolchain.wasm_traces import is_from_exit, trace_of, trap_on_failure
except ImportError:
    raise UsageError(
        "wasmtime is missing; `pip install wasmtime`, or use --target interp"
    ) from None

_STACK_BYTES = 256 << 20
_ROOMY_BYTES = 8 << 30
_NEVER = 1 << 32  # epochs
_REASONS = {
    wasmtime.TrapCode.STACK_OVERFLOW: "stack overflow",
    wasmtime.TrapCode.INTEGER_DIVISION_BY_ZERO: "division by zero",
}


class _Exit(Exception):
    def __init__(self, status: int) -> None:
        self.status = status


def run_module(
    binary: bytes, stdin: bytes | None, timeout: float | None, tracing: bool = False
) -> Outcome:
    """With `tracing`, a trap's message is followed by the functions that were running."""
    wasi = wasmtime.WasiConfig()
    if stdin is None:
        wasi.inherit_stdin()
        wasi.inherit_stdout()
        wasi.inherit_stderr()
        status, last_words = _run(binary, wasi, timeout, tracing)
        sys.stderr.write(last_words)
        return Outcome(status)
    with scratch_folder() as folder:
        (folder / "stdin").write_bytes(stdin)
        wasi.stdin_file = str(folder / "stdin")
        wasi.stdout_file = str(folder / "stdout")
        wasi.stderr_file = str(folder / "stderr")
        status, last_words = _run(binary, wasi, timeout, tracing)
        stderr = (folder / "stderr").read_bytes() + last_words.encode()
        return Outcome(status, (folder / "stdout").read_bytes(), stderr)


@deeply  # the module's stack is part of this thread's
def _run(
    binary: bytes, wasi: wasmtime.WasiConfig, timeout: float | None, tracing: bool
) -> tuple[int, str]:
    """The exit status, and the message of a trap that the host caught."""
    engine = _engine(interruptible=timeout is not None)
    store = wasmtime.Store(engine)
    store.set_wasi(wasi)
    store.set_epoch_deadline(1)
    linker = _linker(engine)
    if tracing:
        trap_on_failure(linker, store)
    try:
        exports = linker.instantiate(store, wasmtime.Module(engine, binary)).exports(store)
    except wasmtime.WasmtimeError as error:
        if "mmap" in str(error) or "memory" in str(error):
            return Trap.exit_status, f"{Trap('out of memory')}\n"
        raise

    def call(name: str) -> None:
        function = exports.get(name)
        if isinstance(function, wasmtime.Func):
            function(store)

    try:
        with _interrupting(engine, timeout):
            call("_start")
    except _Exit as stop:
        return stop.status & 0xFF, ""
    except wasmtime.Trap as trap:
        if trap.trap_code is wasmtime.TrapCode.INTERRUPT:
            raise TimedOut(timeout) from None
        trace = trace_of(trap) if tracing else ""
        if tracing and is_from_exit(trap):
            return Trap.exit_status, trace  # the program has flushed, and given the reason
        store.set_epoch_deadline(_NEVER)
        with contextlib.suppress(wasmtime.Trap, _Exit):  # it exits if the write fails
            call("flush")  # what the program printed before the trap
        return Trap.exit_status, f"{Trap(_reason(trap))}\n{trace}"
    return 0, ""


def _reason(trap: wasmtime.Trap) -> str:
    code = trap.trap_code
    if code is None:
        return trap.message.splitlines()[-1].strip()
    return _REASONS.get(code, code.name.lower().replace("_", " "))


@cache
def _engine(interruptible: bool) -> wasmtime.Engine:
    config = wasmtime.Config()
    config.wasm_tail_call = True
    config.epoch_interruption = interruptible  # its checks slow loops down
    config.max_wasm_stack = _STACK_BYTES
    # wasmtime aborts the process if this unused stack is the smaller one.
    wasmtime_config_async_stack_size_set(config.ptr(), 2 * _STACK_BYTES)
    if (cap := memory_cap()) is not None:
        _fit_into(config, cap)
    return wasmtime.Engine(config)


def _fit_into(config: wasmtime.Config, cap: int) -> None:
    """Left alone, wasmtime reserves over 4 GiB, and then not even the smallest program starts."""
    config.max_wasm_stack = min(_STACK_BYTES, cap // 32)  # well within this thread's
    if cap < _ROOMY_BYTES:
        config.parallel_compilation = False  # it waits for ever on a thread that cannot start
        config.memory_reservation = 0
        config.memory_guard_size = 0
        config.memory_reservation_for_growth = cap // 16


def _linker(engine: wasmtime.Engine) -> wasmtime.Linker:
    def proc_exit(status: int) -> NoReturn:
        raise _Exit(status)

    linker = wasmtime.Linker(engine)
    linker.define_wasi()
    linker.allow_shadowing = True  # wasmtime's own `proc_exit` refuses a status above 125
    signature = wasmtime.FuncType([wasmtime.ValType.i32()], [])
    linker.define_func("wasi_snapshot_preview1", "proc_exit", signature, proc_exit)
    return linker


@contextlib.contextmanager
def _interrupting(engine: wasmtime.Engine, timeout: float | None) -> Iterator[None]:
    timer = Timer(timeout or 0, engine.increment_epoch)
    if timeout is not None:
        timer.start()
    try:
        yield
    finally:
        timer.cancel()
