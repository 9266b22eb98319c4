"""Put a literal in the place of each global that is bound to one for good.

    def limit = 100 : int32  ...  i < limit    =>    i < 100

Core's globals are all mutable, so its optimiser would have to prove what BitC's types already say.
"""

from languages.bitc.declarations import Define
from languages.bitc.expressions import Expr, Literal
from languages.bitc.late_forms import Global, Image
from languages.bitc.monomorphic.without_selections import WITHOUT_SELECTIONS
from nanopass import Pass, top_down


class InlineConstants(Pass, source=WITHOUT_SELECTIONS):
    @top_down
    def image(self, image: Image) -> Image:
        self.constants = {
            each.name: each.value
            for each in image.definitions
            if each.term and isinstance(each.value, Literal)
        }
        return self.descend(image) if self.constants else image

    @top_down
    def definition(self, definition: Define) -> Define | list[Define]:
        return [] if definition.name in self.constants else self.descend(definition)

    @top_down
    def use(self, e: Global) -> Expr:
        return self.constants.get(e.name, e)
