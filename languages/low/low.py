"""Low, before the runtime is linked in: what the middle and Mu lower to."""

from languages.low import forms as f
from languages.low.checker import check_program
from languages.low.runtime_interface import GLOBAL_REGION, is_reserved, runtime_interface
from nanopass import Language, Violation, forms_of, invariant


@invariant
def well_typed_given_runtime(program: f.Program) -> None:
    """Names are declared here or by the runtime's interface, operands have the right types, no
    label hides another, and no body runs off its end."""
    definitions: list[f.Function | f.StaticData] = [*program.functions, *program.data]
    for each in definitions:
        if is_reserved(each.name):
            raise Violation(f"the name '{each.name}' belongs to the runtime", each)
    check_program(program, runtime_interface(program.word), [GLOBAL_REGION])


LOW = Language(
    "low",
    "First-order code on machine types and explicit memory, which may call the runtime.",
    root=f.Program,
    forms=[form for form in forms_of(f) if form is not f.Host],
    invariants=[well_typed_given_runtime],
    interpreter="languages.low.interpreter.run:run",
)
