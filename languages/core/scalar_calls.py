"""ANF in which all that a call passes or returns fits in registers."""

from languages.core.forms import Program
from languages.core.guarded import GUARDED
from languages.core.layout import layout_of
from languages.core.types import FunctionType
from nanopass import Violation, find, invariant


def closure_types(program: Program) -> list[FunctionType]:
    """Each once. A deep type is shared by its many users, and is looked into only for the first."""
    found: dict[FunctionType, None] = {}
    pending = find(program, FunctionType, skip=FunctionType)
    while pending:
        if (signature := pending.pop()) not in found:
            found[signature] = None
            pending += find(signature.children(), FunctionType, skip=FunctionType)
    return list(found)


@invariant
def calls_pass_scalars(program: Program) -> None:
    """No parameter or result is an array, or data too large for a register."""
    layout = layout_of(program)
    for function in program.functions:
        types = [function.result, *(param.type for param in function.params)]
        if any(map(layout.needs_memory, types)):
            raise Violation("this function takes or returns a value that needs memory", function)
    for signature in closure_types(program):
        if any(map(layout.needs_memory, [signature.result, *signature.params])):
            raise Violation("this closure takes or returns a value that needs memory", signature)


SCALAR_CALLS = GUARDED.extend(
    "scalar-calls", "Calls pass only what fits in registers.", require=[calls_pass_scalars]
)
