"""What a call copies in and out, and how much stack a function needs."""

from typing import NamedTuple

from languages.mu.forms import Call, Declare, Function, Variable
from languages.mu.layout import Layout
from languages.mu.operands import Place, Value
from nanopass import find


class Argument(NamedTuple):
    parameter: Variable
    source: Value  # copied in before the call
    destination: Place | None  # copied back after it


def arguments_of(call: Call, callee: Function) -> list[Argument]:
    """One for each of the callee's parameters. Register outputs need no copying."""
    outputs = {each.name: place for each, place in zip(callee.outputs, call.outputs, strict=True)}
    inputs = {each.name: value for each, value in zip(callee.inputs, call.inputs, strict=True)}
    return [
        Argument(each, inputs.get(each.name) or outputs[each.name], outputs.get(each.name))
        for each in callee.parameters
    ]


def stack_variables(function: Function) -> list[Variable]:
    """Those that the body declares."""
    return [each.variable for each in find(function.body, Declare) if not each.variable.register]


def frame_bytes(function: Function, layout: Layout) -> int:
    variables = [*function.parameters, *stack_variables(function)]
    return sum(layout.stack_size(each.type) for each in variables)
