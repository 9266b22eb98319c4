"""A record holds only what its code uses, and lies where the lambda did."""

from languages.core import forms as f
from languages.core.late_forms import Closure
from nanopass import find, free_names, replace


def objection(before: f.Program, after: f.Program) -> str | None:
    for code in after.functions:
        used = free_names(replace(code, captures=[]))
        for capture in code.captures:
            if capture.name not in used:
                return f"'{code.name}' captures '{capture.name}', which its body does not use"
    homes = {(e.region, e.on_stack) for e in find(before, f.Lambda) if _captures_anything(e)}
    for record in find(after, Closure):
        if record.captures and (record.region, record.on_stack) not in homes:
            return f"{record!r} must have the `region` and `on_stack` of its lambda"
    return None


def _captures_anything(e: f.Lambda) -> bool:
    return bool(free_names(replace(e, region=None)))
