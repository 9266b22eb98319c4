"""Check the declaration of each trait.

    trait Show('a) { show : string }    =>    error: a method must be a function

A supertrait or a `tyfn` may speak only of the trait's own parameters.
"""

from languages.bitc.declarations import Trait, last_word
from languages.bitc.display import show_name
from languages.bitc.resolved.resolved import RESOLVED
from languages.bitc.types import FunctionType, variables_in
from nanopass import Check, Rejection, top_down


class CheckTraits(Check, source=RESOLVED):
    @top_down
    def trait(self, trait: Trait) -> Trait:
        if not trait.parameters:
            raise Rejection("a trait needs at least one type parameter")
        related = [name for each in trait.dependencies for name in (*each.given, each.determined)]
        for name in [*variables_in(trait.supertraits), *related]:
            if name not in trait.parameters:
                raise Rejection(f"{name} is not a type parameter of '{show_name(trait.name)}'")
        for method in trait.methods:
            if not isinstance(method.type, FunctionType):
                name = last_word(str(method.name))
                raise Rejection(f"the method '{name}' must have a function type", method.span)
        return trait
