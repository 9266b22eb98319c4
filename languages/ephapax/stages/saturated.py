"""Ephapax in which top-level functions are not curried."""

from languages.ephapax.forms import Call, FunctionName
from languages.ephapax.stages.branching import BRANCHING

SATURATED = BRANCHING.extend(
    "ephapax-saturated",
    "A top-level function is only ever called, with all its arguments.",
    add=[Call],
    remove=[FunctionName],
)
