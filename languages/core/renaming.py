"""Give a function's variables and labels names of their own."""

from collections.abc import Callable

from languages.core.forms import LABEL, Function
from nanopass import NameSupply, declared_names, rename_bound
from nanopass.fields import VARIABLE


def with_unique_names(function: Function) -> Function:
    """The first binder of each name keeps it; later ones get a number."""
    for namespace in (VARIABLE, LABEL):
        names = [name for name, _ in declared_names(function, namespace)]
        if len(set(names)) < len(names):
            function = rename_bound(function, _numbering_repeats(names), namespace)
    return function


def _numbering_repeats(names: list[str]) -> Callable[[str], str]:
    supply, seen = NameSupply(taken=names), set()

    def new_name(name: str) -> str:
        if name in seen:
            return supply.fresh(name)
        seen.add(name)
        return name

    return new_name
