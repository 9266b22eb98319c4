"""What the type variables of a definition stand for in one copy of it."""

from collections.abc import Mapping

from languages.bitc.types import Type, TypeVariable, erased
from nanopass import contains
from passes.bitc.limits import check_size


class Substitution:
    """It remembers each part of each type, since nested data has types that share their parts."""

    def __init__(self, types: Mapping[str, Type]) -> None:
        self.types = types
        self.done: dict[Type, Type] = {}

    def apply(self, type_: Type) -> Type:
        if type_ not in self.done:
            result = type_
            if isinstance(type_, TypeVariable):
                result = self.types.get(type_.name, type_)
            elif contains(type_, TypeVariable):
                result = type_.map_children(self.apply)
            self.done[type_] = check_size(erased(result, keep_cells=True))
        return self.done[type_]
