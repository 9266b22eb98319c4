"""Give each local variable a name of its own, which no global that its definition uses has either.

    def f(x) = let x = x + 1; abs = abs(x) in x * abs
        =>    def f(x) = let x.1 = x + 1; abs.1 = abs(x) in x.1 * abs.1

Later passes can then keep one table per definition, and need not follow scopes.
"""

from languages.bitc.declarations import Define, Theorem
from languages.bitc.derived.without_conditions import WITHOUT_CONDITIONS
from languages.bitc.resolved.unique import UNIQUE_LOCALS
from nanopass import NameSupply, Pass, declared_names, free_names, rename_bound, top_down


class RenameLocals(Pass, source=WITHOUT_CONDITIONS, target=UNIQUE_LOCALS):
    @top_down
    def definition(self, item: Define | Theorem) -> Define | Theorem:
        bound = [name for name, _ in declared_names(item)]
        if not bound:
            return item
        free = free_names(item)
        if len({*bound, *free}) == len(bound) + len(free):
            return item
        return rename_bound(item, NameSupply(taken=free).claim)
