"""The outside tools: turn a target's text into a binary, and run that."""

from stepwell.outcome import Outcome
from stepwell.toolchain import native, wasm


def assemble(text: str, target: str) -> bytes:
    return wasm.assemble(text) if target == "wasm" else native.assemble(text)


def execute(
    binary: bytes, target: str, stdin: bytes | None, timeout: float | None, tracing: bool = False
) -> Outcome:
    """With `stdin=None` the program inherits this process's streams. `tracing` is for wasm."""
    if target == "wasm":
        from stepwell.toolchain.wasm_host import run_module

        return run_module(binary, stdin, timeout, tracing)
    return native.execute(binary, target, stdin, timeout)
