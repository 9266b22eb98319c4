"""Folded WebAssembly in which a function's slots are one frame."""

from languages.wasm import forms as w
from languages.wasm.few_locals import FEW_LOCALS
from nanopass import Violation, invariant


@invariant
def one_frame(module: w.Module) -> None:
    """A function has at most one slot, whose size is a multiple of 8."""
    for function in module.functions:
        if len(function.slots) > 1 or any(slot.size % 8 for slot in function.slots):
            raise Violation(f"the slots of '{function.name}' are not one frame", function)


FRAMED = FEW_LOCALS.extend(
    "wasm-framed", "A function has one slot at most: its frame.", require=[one_frame]
)
