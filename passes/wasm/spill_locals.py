"""Keep only the 5,000 most used locals of a function, and move the others to slots.

    (local.set x (local.get y))    =>    (store i64 0 (slot x) (local.get y))

Engines refuse a function with over 50,000 locals, and well before that they take time and memory
in proportion to its locals times its branches.
"""

from collections import Counter

from languages.low.forms import Slot
from languages.wasm import forms as w
from languages.wasm.few_locals import FEW_LOCALS
from languages.wasm.placed import PLACED
from nanopass import NameSupply, Pass, find, replace, rule, top_down

_KEPT = 5_000


class SpillLocals(Pass, source=PLACED, target=FEW_LOCALS):
    @top_down
    def function(self, function: w.Function) -> w.Function:
        if len(function.locals) <= _KEPT:
            return function
        reads = Counter(read.name for read in find(function, w.LocalGet))
        by_use = sorted(function.locals, key=lambda local: -reads[local.name])
        names = NameSupply(taken=[slot.name for slot in function.slots])
        self.homes = {
            local.name: (Slot(names.claim(local.name), local.type.size), local.type.access)
            for local in by_use[_KEPT:]
        }
        slots = [*function.slots, *(slot for slot, _ in self.homes.values())]
        return replace(self.descend(function), locals=by_use[:_KEPT], slots=slots)

    @rule
    def read(self, i: w.LocalGet) -> w.Instruction:
        if i.name not in self.homes:
            return i
        slot, access = self.homes[i.name]
        return w.Load(access, 0, [w.SlotAddress(slot.name)])

    @rule
    def write(self, i: w.LocalSet) -> w.Instruction:
        if i.name not in self.homes:
            return i
        slot, access = self.homes[i.name]
        return w.Store(access, 0, [w.SlotAddress(slot.name), *i.operands])
