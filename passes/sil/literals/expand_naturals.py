"""Write each small number as pairs around zero.

    2    =>    {{∅, ∅}, ∅}

The successor of n is `{n, ∅}`, so `left` subtracts one. A number above 8 stays as it is, short for
such a chain; written out, every letter of a string would take a hundred pairs.
"""

from languages.sil.forms import Expr, Natural, Pair, Zero
from languages.sil.stages.paired import LARGEST_SPELT_OUT, PAIRED
from languages.sil.stages.without_lists import WITHOUT_LISTS
from nanopass import Pass, rule


class ExpandNaturals(Pass, source=WITHOUT_LISTS, target=PAIRED):
    @rule
    def natural(self, e: Natural) -> Expr:
        if e.value > LARGEST_SPELT_OUT:
            return e
        number: Expr = Zero()
        for _ in range(e.value):
            number = Pair(number, Zero())
        return number
