"""What `run -g` adds on WebAssembly: the functions that were running when the program trapped.

A program reports its own trap and exits, and a host keeps no trace of an exit. So the program gets
a `proc_exit` that turns the status of a trap into a real one.
"""

from itertools import groupby

import wasmtime

from nanopass import Trap

_WASI = "wasi_snapshot_preview1"
_TRAPPING_EXIT = f"""
(module $tracing
  (import "{_WASI}" "proc_exit" (func $exit (param i32)))
  (func $%exit (export "proc_exit") (param $status i32)
    (if (i32.eq (local.get $status) (i32.const {Trap.exit_status})) (then unreachable))
    (call $exit (local.get $status))))
"""


def trap_on_failure(linker: wasmtime.Linker, store: wasmtime.Store) -> None:
    module = wasmtime.Module(store.engine, _TRAPPING_EXIT)
    linker.define_instance(store, _WASI, linker.instantiate(store, module))


def is_from_exit(trap: wasmtime.Trap) -> bool:
    return any(frame.module_name == "tracing" for frame in trap.frames[:1])


def trace_of(trap: wasmtime.Trap) -> str:
    """The innermost calls first, without support code. wasmtime keeps only the latest few."""
    names = [frame.func_name or "?" for frame in trap.frames]
    lines = []
    for name, calls in groupby(name for name in names if not name.startswith("%")):
        count = len(list(calls))
        lines.append(f"  in {name}" + (f" ({count} calls)\n" if count > 1 else "\n"))
    is_cut_short = bool(names) and names[-1] != "%wasi.start"
    return "".join(lines) + ("  ...\n" if is_cut_short else "")
