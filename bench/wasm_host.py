"""Compile a module to machine code and run that, in two steps, so that only running is timed.

wasm_host.py compile MODULE PROGRAM
wasm_host.py run PROGRAM
"""

import sys
from pathlib import Path

import wasmtime


def compile_module(module: str, program: str) -> None:
    Path(program).write_bytes(wasmtime.Module.from_file(wasmtime.Engine(), module).serialize())


def run(program: str) -> None:
    engine, wasi = wasmtime.Engine(), wasmtime.WasiConfig()
    wasi.inherit_stdout()
    wasi.inherit_stderr()
    store, linker = wasmtime.Store(engine), wasmtime.Linker(engine)
    store.set_wasi(wasi)
    linker.define_wasi()
    module = wasmtime.Module.deserialize_file(engine, program)
    start = linker.instantiate(store, module).exports(store)["_start"]
    assert isinstance(start, wasmtime.Func)
    try:
        start(store)
    except wasmtime.ExitTrap as stop:
        sys.exit(stop.code)


if __name__ == "__main__":
    if sys.argv[1] == "compile":
        compile_module(*sys.argv[2:])
    else:
        run(*sys.argv[2:])
