"""Where far more variables are in use at once than any machine has registers, keep some in slots.

    (set x 1) ... (add i64 x y)    =>    (store i64 (slot x) 0 1) ... (add i64 (load ...) y)

Liveness and interference cost the length of a function times the number of variables live at once,
which is quadratic in a function of thousands of definitions. Those moved here, the ones mentioned
least for their extent, would have been spilled anyway. Ordinary functions are left alone.
"""

import heapq

from languages.low import forms as low
from languages.x86.flow import forms as f
from languages.x86.flow.machine_flow import MACHINE_FLOW
from nanopass import NameSupply, Pass, replace, rule, top_down
from passes.x86.flow.extents import extents_of
from passes.x86.flow.temporaries import Temporaries

MOST_AT_ONCE = 48

_Assignment = low.Set | low.Call | f.Choose | f.HighProduct


class LimitPressure(Pass, source=MACHINE_FLOW):
    @top_down
    def function(self, function: f.Function) -> f.Function:
        crowded = _crowded_out(function) if len(function.types) > MOST_AT_ONCE else []
        if not crowded:
            return function
        names = NameSupply(taken=[slot.name for slot in function.slots])
        self.slots = {name: names.claim(name) for name in crowded}
        self.types, self.temporaries = function.types, Temporaries(function)
        entry, *others = self.rewrite_all(function.blocks)
        moved = [param.name for param in function.params if param.name in self.slots]
        entry = replace(entry, body=[*(self.store(n, low.Var(n)) for n in moved), *entry.body])
        function = self.temporaries.function_with([entry, *others])
        return replace(
            function,
            locals=[each for each in function.locals if each.name not in self.slots],
            slots=[*function.slots, *(low.Slot(name, 8) for name in self.slots.values())],
        )

    @rule
    def use(self, e: low.Var) -> low.Expr:
        if e.name not in self.slots:
            return e
        return low.Load(self.types[e.name].access, low.SlotAddress(self.slots[e.name]), 0)

    @rule
    def assignment(self, s: _Assignment) -> list[f.Statement]:
        name = f.assigned(s)
        if name is None or name not in self.slots:
            return [s]
        if isinstance(s, low.Set):
            return [self.store(name, s.value)]
        value = self.temporaries.new(self.types[name], name)
        field = "destination" if isinstance(s, low.Call) else "name"
        return [replace(s, **{field: value.name}), self.store(name, value)]

    def store(self, name: str, value: low.Expr) -> low.Store:
        return low.Store(self.types[name].access, low.SlotAddress(self.slots[name]), 0, value)


def _crowded_out(function: f.Function) -> list[str]:
    """Sweep over the extents, dropping the sparsest whenever too many overlap."""
    extents = extents_of(function)
    density = {name: e.weight / (e.last - e.first + 1) for name, e in extents.items()}
    dropped: list[str] = []
    active: dict[str, None] = {}
    endings: list[tuple[int, str]] = []
    for name, extent in extents.items():
        while endings and endings[0][0] < extent.first:
            active.pop(heapq.heappop(endings)[1], None)
        active[name] = None
        heapq.heappush(endings, (extent.last, name))
        if len(active) > MOST_AT_ONCE:
            dropped.append(min(active, key=density.__getitem__))
            del active[dropped[-1]]
    return dropped
