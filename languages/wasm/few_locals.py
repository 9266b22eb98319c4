"""Folded WebAssembly with no more locals than engines take."""

from languages.wasm import forms as w
from languages.wasm.limits import MAX_LOCALS
from languages.wasm.placed import PLACED
from nanopass import Violation, invariant


@invariant
def locals_fit_engines(module: w.Module) -> None:
    """A function has at most 50,000 parameters and locals, counting one to point to any slots."""
    for function in module.functions:
        if len(function.params) + len(function.locals) + bool(function.slots) > MAX_LOCALS:
            raise Violation(f"'{function.name}' has more locals than engines take", function)


FEW_LOCALS = PLACED.extend(
    "wasm-few-locals",
    "No function has more locals than engines take.",
    require=[locals_fit_engines],
)
