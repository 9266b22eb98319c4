"""Find the closure parameters that are only ever called, here or by whoever they are passed to."""

from collections import Counter

from languages.core import forms as f
from languages.core.types import FunctionType
from nanopass import find

Parameter = tuple[str, int]  # a function, and a position


def called_parameters(functions: list[f.Function]) -> set[Parameter]:
    """Those of the given functions that no path stores, returns or gives to an unknown callee."""
    passed_to: dict[Parameter, list[Parameter]] = {}
    for function in functions:
        closures = {
            param.name: (function.name, position)
            for position, param in enumerate(function.params)
            if isinstance(param.type, FunctionType)
        }
        if closures:
            passed_to |= _uses(function, closures)
    found = set(passed_to)
    while escaping := {each for each in found if not found.issuperset(passed_to[each])}:
        found -= escaping
    return found


def _uses(function: f.Function, closures: dict[str, Parameter]) -> dict[Parameter, list[Parameter]]:
    other_uses = Counter(e.name for e in find(function, f.Var))
    other_uses.subtract(
        e.closure.name for e in find(function, f.Apply) if isinstance(e.closure, f.Var)
    )
    passed_to: dict[str, list[Parameter]] = {name: [] for name in closures}
    for call in find(function, f.Call):
        for position, argument in enumerate(call.arguments):
            if isinstance(argument, f.Var) and argument.name in closures:
                passed_to[argument.name].append((call.function, position))
                other_uses[argument.name] -= 1
    return {closures[name]: passed_to[name] for name in closures if not other_uses[name]}
