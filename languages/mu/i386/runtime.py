"""The i386 runtime: the routines of `runtime.i386`, and one more for each way to trap."""

from functools import cache
from pathlib import Path
from string import Template

from languages.mu import limits
from languages.mu.i386 import forms
from languages.mu.i386.forms import AddressOf, Hole, Program, Routine, Static, Target
from languages.mu.limits import Fault
from nanopass import Language, Node, find, forms_of, from_text, replace

ALLOC, FREE, READ, WRITE, PRINT, EXIT = "%alloc", "%free", "%read", "%write", "%print", "%exit"
STACK = "%stack"
# Below the limit that functions test: room for saved registers, the runtime, and the routines that
# set the lengths in nested types.
STACK_MARGIN = 1 << 20

_TRAP = "(routine $symbol (mov ECX (address $symbol.text 0)) (mov EDX $size) (jmp %trap))"
_TRAP_TEXT = '(data $symbol.text $size :contents "trap: $reason\\n")'


def trap_symbol(fault: Fault) -> str:
    return "%trap." + fault.name.lower().replace("_", "-")


def symbols_used(tree: Node) -> list[str]:
    kinds = (Target, AddressOf, Static, Hole)
    users = find(tree, *kinds)
    return [each.symbol for each in users if isinstance(each, kinds) and each.symbol is not None]


def with_runtime(program: Program) -> Program:
    """The program, with those parts of the runtime that it uses but does not have."""
    runtime = whole_runtime()
    present = {each.name for each in program.routines} | {each.name for each in program.data}
    routines = {each.name: each for each in runtime.routines}
    needed: set[str] = set()
    pending: list[Routine] = list(program.routines)
    while pending:
        for symbol in symbols_used(pending.pop()):
            if symbol not in needed and symbol not in present:
                needed.add(symbol)
                pending += [routines[symbol]] if symbol in routines else []
    return replace(
        program,
        routines=[*program.routines, *(each for each in runtime.routines if each.name in needed)],
        data=[*program.data, *(each for each in runtime.data if each.name in needed)],
    )


@cache
def whole_runtime() -> Program:
    text = Template(Path(__file__).with_name("runtime.i386").read_text("utf-8")).substitute(
        {fault.name: trap_symbol(fault) for fault in Fault},
        TRAPS=_for_each_fault(_TRAP),
        TRAP_TEXTS=_for_each_fault(_TRAP_TEXT),
        STACK_BYTES=STACK_MARGIN + limits.STACK_BYTES,
        HEAP_BYTES=limits.HEAP_BYTES,
        MAX_OBJECT_BYTES=limits.MAX_OBJECT_BYTES,
        SMALLEST_PAYLOAD=limits.SMALLEST_PAYLOAD,
        FREE_LIST_BYTES=4 * limits.BLOCK_SIZES,
    )
    notation = Language("i386-runtime", "Any i386 form.", root=Program, forms=forms_of(forms))
    runtime = from_text(text, notation, spans=False)
    assert isinstance(runtime, Program)
    return runtime


def _for_each_fault(template: str) -> str:
    return " ".join(
        Template(template).substitute(
            symbol=trap_symbol(fault), reason=fault.value, size=len(f"trap: {fault.value}\n")
        )
        for fault in Fault
    )
