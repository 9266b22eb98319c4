"""The pass only renames."""

from languages.core import forms as f
from nanopass import walk


def objection(before: f.Program, after: f.Program) -> str | None:
    if before.function_named.keys() != after.function_named.keys():
        return "the functions must keep their names"
    if [type(part) for part in walk(before)] != [type(part) for part in walk(after)]:
        return "your pass may only rename, but the output has another shape than the input"
    return None
