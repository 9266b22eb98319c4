"""The last language: each form is one of WebAssembly's own."""

from languages.low import forms as f
from languages.wasm import forms as w
from languages.wasm.flat import FLAT
from languages.wasm.framed import one_frame
from languages.wasm.placed import room_for_stack

WASM = FLAT.extend(
    "wasm",
    "WebAssembly 2.0 with tail calls; frames lie on a shadow stack in linear memory.",
    add=[w.StackGet, w.StackSet, w.LocalTee],
    remove=[w.SlotAddress, f.Slot],
    waive=[one_frame, room_for_stack],
)
