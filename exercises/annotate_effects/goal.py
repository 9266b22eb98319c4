"""The effects are the least that the rules allow."""

from languages.core import forms as f
from nanopass import find


def facts(program: f.Program) -> dict[str, str]:
    found = {}
    for function in program.functions:
        found[f"the effects of '{function.name}'"] = _listed(function)
        parts: list[f.Lambda | f.Call | f.Apply] = [
            *find(function, f.Lambda), *find(function, f.Call), *find(function, f.Apply)
        ]  # fmt: skip
        counts: dict[str, int] = {}
        for part in parts:
            kind = part.form.tag
            counts[kind] = counts.get(kind, 0) + 1
            found[f"the effects of {kind} {counts[kind]} in '{function.name}'"] = _listed(part)
    return found


def _listed(owner: f.Function | f.Lambda | f.Call | f.Apply) -> str:
    return f"[{' '.join(effect.value for effect in f.Effect if effect in owner.effects)}]"
