"""Mu whose function headers follow the calling convention."""

from languages.distinct import require_distinct
from languages.mu.calls import frame_bytes
from languages.mu.declarations.initialised import INITIALISED
from languages.mu.forms import Function, Program, Variable
from languages.mu.limits import MAX_FRAME_BYTES
from languages.mu.operands import Register
from languages.mu.rules import for_each_function
from languages.mu.types import INT
from nanopass import Note, Rejection, invariant


def conventional_headers(function: Function, program: Program) -> None:
    """Inputs are on the stack, outputs are in distinct places, and a frame fits in 512 MiB."""
    require_distinct("input", function.inputs)
    require_distinct("output", function.outputs)
    inputs = {each.name: each for each in function.inputs}
    for each in function.inputs:
        if each.register:
            problem = f"inputs are pushed on the stack, so '{each.name}' cannot be in a register"
            raise Rejection(problem, each.span)
    holders: dict[Register, Variable] = {}
    for each in function.outputs:
        if (twin := inputs.get(each.name)) and (each.register or each.type is not twin.type):
            raise Rejection(
                f"'{each.name}' is on both sides of '->', so it is one variable:"
                " it needs the same type on each, and no register",
                each.span,
            )
        if each.register and (other := holders.setdefault(each.register, each)) is not each:
            note = Note(f"'{other.name}' is already there", other.span)
            raise Rejection(f"two outputs cannot share {each.register.value}", each.span, [note])
    if frame_bytes(function, program.layout) > MAX_FRAME_BYTES:
        raise Rejection(f"the variables of '{function.name}' pass the limit of 512 MiB")


@invariant
def has_main(program: Program) -> None:
    """There is a `main`, with no inputs and at most an int in a register as its output."""
    main = program.function_named.get("main")
    if main is None:
        raise Rejection("there is no function 'main' for the program to start at", program.span)
    if main.inputs:
        raise Rejection("'main' takes no inputs", main.inputs[0].span)
    for position, output in enumerate(main.outputs):
        if position or not output.register or output.type is not INT:
            problem = "the only output that 'main' can have is its status, an int in a register"
            raise Rejection(problem, output.span)


CONVENTIONAL_HEADERS = for_each_function(conventional_headers)

CALLABLE = INITIALISED.extend(
    "mu-callable",
    "Headers follow the calling convention, and there is a main.",
    require=[CONVENTIONAL_HEADERS, has_main],
)
