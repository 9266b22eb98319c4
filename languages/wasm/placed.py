"""Folded WebAssembly whose static data has addresses."""

from languages.low import forms as f
from languages.wasm import forms as w
from languages.wasm.limits import MAX_DATA_END
from languages.wasm.tabled import TABLED
from nanopass import Violation, invariant


@invariant
def room_for_stack(module: w.Module) -> None:
    """The data ends within the first GiB, so that the stack can go above it."""
    if module.memory_size > MAX_DATA_END:
        raise Violation("the data takes too much of memory")


PLACED = TABLED.extend(
    "wasm-placed",
    "Static data lies at fixed addresses in linear memory.",
    add=[w.Segment],
    remove=[w.DataAddress, f.StaticAddress, f.StaticData, f.Bytes],
    require=[room_for_stack],
)
