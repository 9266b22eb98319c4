"""Put a cell or closure in the frame if it is made at most once while its region is open.

    (open r.1)                                  (open r.1)
    (let c ... (new n :region r.1))       =>    (let c ... (new n :region r.1 :on-stack))

That is so when the code that opens the region makes the cell itself, with no loop in between. A
region that holds only such cells is bounded, and never takes a page. A closure that is only lent to
calls goes in the frame too, whatever its region.
"""

from languages.core import forms as f
from languages.core.flow import codes_in
from languages.core.late_forms import OpenRegion
from languages.regions.lending import lent_closures
from languages.regions.placed import PLACED
from languages.regions.rules import RegionRules, takes_pages
from nanopass import contains, find, replace, top_down
from passes.core.core_pass import CorePass

MAX_CELL_BYTES = 1024  # larger ones would use up the stack in a deep recursion


class StackRegions(CorePass, source=PLACED):
    @top_down
    def function(self, function: f.Function) -> f.Function:
        if not contains(function, OpenRegion, f.Lambda):
            return function
        self.rules = RegionRules(self.whole, function)
        codes = [code for code in codes_in(function) if find(code.body, f.Lambda, skip=f.Lambda)]
        self.lent = {e for code in codes for e in lent_closures(self.rules, code)}
        self.opened: set[str] = set()  # since the innermost loop or lambda began
        return self.descend(function)

    @top_down
    def start(self, s: OpenRegion) -> f.Stmt:
        self.opened.add(s.name)
        return s

    @top_down
    def repeated(self, node: f.Loop | f.Lambda) -> f.Loop | f.Lambda:
        if isinstance(node, f.Lambda) and takes_pages(node):
            node = replace(node, on_stack=node.region in self.opened or node in self.lent)
        outer, self.opened = self.opened, set()
        node = self.descend(node)
        self.opened = outer
        return node

    @top_down
    def cell(self, e: f.New) -> f.Expr:
        is_small = self.layout.extent(self.rules.of(e.value)).size <= MAX_CELL_BYTES
        return replace(e, on_stack=True) if is_small and e.region in self.opened else e
