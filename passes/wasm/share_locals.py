"""Let variables of one type whose lifetimes do not overlap share a local.

    (local.set a ...) ... (local.get a)    =>    (local.set a/b ...) ... (local.get a/b)
    (local.set b ...) ... (local.get b)          (local.set a/b ...) ... (local.get a/b)

This is register allocation by linear scan, with as many registers as it takes. Engines compile a
function with few locals faster, and refuse one with very many.
"""

from collections import defaultdict
from heapq import heappush, heapreplace

from languages.low.forms import Type, Variable
from languages.wasm import forms as w
from languages.wasm.placed import PLACED
from nanopass import NameSupply, Pass, replace, rule, top_down
from passes.wasm.lifetimes import lifetimes_of


class ShareLocals(Pass, source=PLACED):
    @top_down
    def function(self, function: w.Function) -> w.Function:
        names = NameSupply(taken=[each.name for each in (*function.params, *function.locals)])
        self.renaming: dict[str, str] = {}
        locals_ = []
        for group in _groups(function):
            local = group[0]
            if len(group) > 1:
                more = "/..." if len(group) > 2 else ""
                local = Variable(names.claim(f"{local.name}/{group[1].name}{more}"), local.type)
                self.renaming |= {member.name: local.name for member in group}
            locals_.append(local)
        return replace(self.descend(function) if self.renaming else function, locals=locals_)

    @rule
    def read(self, i: w.LocalGet) -> w.LocalGet:
        return w.LocalGet(self.renaming[i.name]) if i.name in self.renaming else i

    @rule
    def write(self, i: w.LocalSet) -> w.LocalSet:
        return w.LocalSet(self.renaming[i.name], i.operands) if i.name in self.renaming else i


def _groups(function: w.Function) -> list[list[Variable]]:
    """The locals in use, grouped so that no two of a group are needed at the same time."""
    lifetimes = lifetimes_of(function) if function.locals else {}
    used = [local for local in function.locals if local.name in lifetimes]
    groups: list[list[Variable]] = []
    busy_until: defaultdict[Type, list[tuple[int, int]]] = defaultdict(list)  # heaps of groups
    for local in sorted(used, key=lambda local: lifetimes[local.name].start):
        life, heap = lifetimes[local.name], busy_until[local.type]
        if heap and heap[0][0] < life.start:
            index = heap[0][1]
            heapreplace(heap, (life.end, index))
            groups[index].append(local)
        else:
            heappush(heap, (life.end, len(groups)))
            groups.append([local])
    return groups
