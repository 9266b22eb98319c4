"""Folded WebAssembly that is a WASI command."""

from languages.wasm import forms as w
from languages.wasm.branching import BRANCHING
from languages.wasm.selected import entry_gives_status
from nanopass import Violation, invariant


@invariant
def entry_gives_nothing(module: w.Module) -> None:
    """The entry has no result, as WASI demands of `_start`."""
    if any(each.name == module.entry and each.result for each in module.functions):
        raise Violation(f"'{module.entry}' must not return a value")


COMMAND = BRANCHING.extend(
    "wasm-command",
    "The host is reached through WASI and `memory.grow`.",
    add=[w.CallWasi, w.MemoryGrow],
    remove=[w.CallHost],
    require=[entry_gives_nothing],
    waive=[entry_gives_status],
)
