"""Unique names for variables, which both a pass and the interpreter want."""

from typing import TypeVar

from languages.ephapax.forms import Function, Unpack
from nanopass import NameSupply, Node, contains, free_names, rename_bound, replace

N = TypeVar("N", bound=Node)


def with_unique_variables(function: Function) -> Function:
    """No two variables share a name, nor does one share it with a function that the body uses."""
    names = NameSupply(taken=free_names(function))
    return rename_bound(_tell_twins_apart(function), names.claim)


def _tell_twins_apart(node: N) -> N:
    """In `let (x, x)` the second hides the first, but renaming would take them for one."""
    if not contains(node, Unpack):
        return node
    if isinstance(node, Unpack) and node.first.name == node.second.name:
        node = replace(node, first=replace(node.first, name=f"{node.first.name}.0"))
    return node.map_children(_tell_twins_apart)
