"""Ephapax in which variables, functions and built-ins look different."""

from languages.ephapax.forms import FunctionName
from languages.ephapax.stages.unique import UNIQUE
from nanopass import well_scoped

variables_in_scope = well_scoped()

RESOLVED = UNIQUE.extend(
    "ephapax-resolved",
    "A bare name is a variable in scope.",
    add=[FunctionName],
    require=[variables_in_scope],
)
