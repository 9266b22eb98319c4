"""Low within WebAssembly's limits on addresses and parameters."""

from languages.low import forms as f
from languages.low.linked import LINKED_LOW
from languages.wasm.limits import MAX_PARAMETERS
from nanopass import Violation, find, invariant


@invariant
def signatures_fit_engines(program: f.Program) -> None:
    """A word is an i32, and no function or indirect call has over 1,000 parameters."""
    if program.word is not f.Type.I32:
        raise Violation("WebAssembly's addresses are of the type i32")
    signed: list[f.Function | f.Indirect] = [*program.functions, *find(program, f.Indirect)]
    for each in signed:
        if len(each.params) > MAX_PARAMETERS:
            raise Violation(f"engines refuse {len(each.params)} parameters", each)


FEW_PARAMETERS = LINKED_LOW.extend(
    "low-for-wasm",
    "Low with 32-bit words, and no more parameters than WebAssembly engines take.",
    require=[signatures_fit_engines],
)
