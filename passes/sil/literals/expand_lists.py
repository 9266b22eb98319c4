"""Write each list as a chain of pairs that ends in zero.

    [a, b]    =>    {a, {b, ∅}}

So `left` gives the first element, `right` gives the rest, and `if` tells whether any are left.
"""

from languages.sil.forms import Expr, List, Pair, Zero
from languages.sil.stages.without_lists import WITHOUT_LISTS
from languages.sil.stages.without_strings import WITHOUT_STRINGS
from nanopass import Pass, rule


class ExpandLists(Pass, source=WITHOUT_STRINGS, target=WITHOUT_LISTS):
    @rule
    def list_(self, e: List) -> Expr:
        chain: Expr = Zero()
        for element in reversed(e.elements):
            chain = Pair(element, chain)
        return chain
