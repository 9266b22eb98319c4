"""The base of the passes that need to know the types of what they rewrite."""

from languages.bitc.declarations import Define
from languages.bitc.expressions import Expr
from languages.bitc.late_forms import Image
from languages.bitc.monomorphic.instantiated import directory_in
from languages.bitc.typed.checker import types_in
from languages.bitc.types import Type
from nanopass import Node, Pass, top_down


class TypedPass(Pass):
    @top_down
    def image(self, image: Image) -> Node:
        self.directory = directory_in(image)
        return self.descend(image)

    @top_down
    def definition(self, definition: Define) -> Node:
        self.current = definition
        self._types: dict[Expr, Type] = {}  # worked out when a rule first asks
        return self.descend(definition)

    def type_of(self, e: Expr) -> Type:
        """`e` must be as the pass found it, so ask from a `top_down` rule."""
        self._types = self._types or types_in(self.current.value, self.directory)
        return self._types[e]
