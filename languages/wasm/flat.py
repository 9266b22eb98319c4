"""WebAssembly as a stack machine runs it."""

from languages.wasm import forms as w
from languages.wasm.checker import check_module
from languages.wasm.framed import FRAMED
from languages.wasm.selected import folded_and_well_typed
from nanopass import invariant


@invariant
def flat_and_well_typed(module: w.Module) -> None:
    """Names are declared, each instruction finds what it takes on the stack, and nothing is left
    there at the end of a sequence."""
    check_module(module, is_folded=False)


FLAT = FRAMED.extend(
    "wasm-flat",
    "Instructions hold no operands, and pass values on the operand stack.",
    require=[flat_and_well_typed],
    waive=[folded_and_well_typed],
)
