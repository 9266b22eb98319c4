"""WebAssembly as instruction selection leaves it: folded, and with all the stand-ins."""

from languages.low import forms as f
from languages.wasm import forms as w
from languages.wasm.checker import check_module
from nanopass import Language, Violation, forms_of, invariant


@invariant
def folded_and_well_typed(module: w.Module) -> None:
    """Names are declared, and each instruction holds operands of the types that it takes."""
    check_module(module, is_folded=True)


@invariant
def entry_gives_status(module: w.Module) -> None:
    """The entry returns the exit status."""
    if not any(each.name == module.entry and each.result for each in module.functions):
        raise Violation(f"'{module.entry}' must return an i32")


@invariant
def table_is_empty(module: w.Module) -> None:
    """No function has an index yet."""
    if module.table:
        raise Violation("the table is filled too early")


_LATER = (w.LocalTee, w.StackGet, w.StackSet, w.MemoryGrow, w.CallWasi, w.BrTable, w.Segment)
_FROM_LOW = (f.Variable, f.Slot, f.StaticData, f.Bytes, f.StaticAddress, f.CodeAddress)

SELECTED = Language(
    "wasm-selected",
    "Folded instructions, with stand-ins for switches, addresses and the host's services.",
    root=w.Module,
    forms=[*(form for form in forms_of(w) if form not in _LATER), *_FROM_LOW],
    invariants=[folded_and_well_typed, entry_gives_status, table_is_empty],
    interpreter="languages.wasm.interpreter.run:run",
)
