"""Unique names for variables, which both a pass and the interpreter want."""

from languages.ephapax.forms import Function
from nanopass import NameSupply, free_names, rename_bound


def with_unique_variables(function: Function) -> Function:
    """No two variables share a name, nor does one share it with a function that the body uses."""
    return rename_bound(function, NameSupply(taken=free_names(function)).claim)
