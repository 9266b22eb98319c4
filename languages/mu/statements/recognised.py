"""Mu with a form for each operation."""

from languages.mu import forms
from languages.mu.declarations.callable import CALLABLE
from languages.mu.forms import Call, Function, Operation, Program, Statement
from languages.mu.rules import for_each_function
from languages.mu.vocabulary import BUILT_INS, OPERATIONS
from languages.wording import counted
from nanopass import Note, Rejection, did_you_mean, find, forms_of


def check_call(call: Call, program: Program) -> None:
    callee = program.function_named.get(call.function)
    if callee is None:
        hint = did_you_mean(call.function, [*program.function_named, *OPERATIONS, *BUILT_INS])
        raise Rejection(f"there is no function or operation '{call.function}'{hint}", call.span)
    for noun, wanted, given in [
        ("input", len(callee.inputs), len(call.inputs)),
        ("output", len(callee.outputs), len(call.outputs)),
    ]:
        if wanted != given:
            raise Rejection(
                f"'{callee.name}' has {counted(wanted, noun)}, but this call has {given}",
                call.span,
                [Note(f"'{callee.name}' is declared here", callee.span)],
            )


def complete_calls(function: Function, program: Program) -> None:
    """A call names a function, and has an operand for each of its inputs and outputs."""
    for call in find(function.body, Call):
        check_call(call, program)


RECOGNISED = CALLABLE.extend(
    "mu-recognised",
    "Each operation has a form of its own, with the right number of operands.",
    add=[form for form in forms_of(forms) if issubclass(form, Operation)],
    remove=[Statement],
    require=[for_each_function(complete_calls)],
)
