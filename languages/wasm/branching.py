"""Folded WebAssembly with only the branches that WebAssembly has."""

from languages.wasm import forms as w
from languages.wasm.selected import SELECTED

BRANCHING = SELECTED.extend(
    "wasm-branching",
    "Switches have become jump tables and comparisons.",
    add=[w.BrTable],
    remove=[w.BrSwitch],
)
