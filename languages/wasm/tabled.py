"""Folded WebAssembly in which a function's address is its index in the table."""

from languages.low import forms as f
from languages.wasm import forms as w
from languages.wasm.command import COMMAND
from languages.wasm.selected import table_is_empty

TABLED = COMMAND.extend(
    "wasm-tabled",
    "Functions that are used as values have indices in a table.",
    remove=[w.FunctionAddress, f.CodeAddress],
    waive=[table_is_empty],
)
