"""Tail calls stay tail calls."""

from languages.core import forms as f
from nanopass import find


def objection(before: f.Program, after: f.Program) -> str | None:
    for function in before.functions:
        converted = after.function_named.get(function.name)
        if converted is None:
            return f"the function '{function.name}' is gone"
        if _tail_calls(converted) < _tail_calls(function):
            return f"'{function.name}' has lost a tail call: return the call, and do not name it"
    return None


def _tail_calls(function: f.Function) -> int:
    return sum(isinstance(s.value, f.Call | f.Apply) for s in find(function, f.Return))
