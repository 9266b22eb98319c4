"""Low with the runtime linked in: what the back ends take."""

from languages.low import forms as f
from languages.low.checker import check_program
from languages.low.low import LOW, well_typed_given_runtime
from languages.low.runtime_interface import FLUSH, STACK_OVERFLOW
from nanopass import Violation, invariant


@invariant
def closed_and_well_typed(program: f.Program) -> None:
    """Every name is declared here, `%flush` and `%stack-overflow` among them; operands have the
    right types, no label hides another, and no body runs off its end."""
    check_program(program, {}, [])
    for name in (FLUSH, STACK_OVERFLOW):
        function = program.function_named.get(name)
        if function is None or function.params or function.result:
            raise Violation(f"'{name}' must be a function without parameters or result", function)


LINKED_LOW = LOW.extend(
    "linked-low",
    "A closed program, which asks its host only to write, read, grow and exit.",
    add=[f.Host],
    remove=[f.Abort],
    require=[closed_and_well_typed],
    waive=[well_typed_given_runtime],
)
