"""Replace each `sizeof` by its number, which the target's word size now settles.

    (measure (array int16 3))    =>    (integer 6 :type word)

The layout that gives the number is the one that the compiled code uses.
"""

from languages.bitc.expressions import Expr, Integer
from languages.bitc.late_forms import Image, Measure
from languages.bitc.monomorphic.representation import Representation
from languages.bitc.monomorphic.tagged import TAGGED
from languages.bitc.monomorphic.without_sizeof import WITHOUT_SIZEOF
from languages.bitc.types import WORD
from nanopass import Pass, contains, rule, top_down


class FoldSizeof(Pass, source=TAGGED, target=WITHOUT_SIZEOF):
    @top_down
    def image(self, image: Image) -> Image:
        if not contains(image, Measure):
            return image
        self.representation = Representation(image, self.options.word_size)
        return self.descend(image)

    @rule
    def measure(self, e: Measure) -> Expr:
        return Integer(self.representation.size_of(e.type), WORD)
