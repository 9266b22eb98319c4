"""Replace `drop` and `copy` by the little that they do at run time.

    drop(e)    =>    e; ()
    copy(e)    =>    let copy.1 = e in (copy.1, copy.1)

They were there for the linearity check. A dropped string is freed with the rest of its region.
"""

from languages.ephapax.forms import Block, Copy, Do, Drop, Expr, Pair, Unit
from languages.ephapax.stages.printing import PRINTING
from languages.ephapax.stages.unowned import UNOWNED
from nanopass import Pass, rule
from passes.ephapax.lowering.temporaries import hold


class EraseOwnership(Pass, source=PRINTING, target=UNOWNED):
    @rule
    def drop(self, e: Drop) -> Expr:
        return Block([Do(e.value)], Unit())

    @rule
    def copy(self, e: Copy) -> Expr:
        statement, value = hold(self.fresh("copy"), e.value)
        return Block([statement], Pair(value, value))
