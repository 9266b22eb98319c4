"""Erase regions from types, and pass the handles of those that are allocated in as arguments.

    (function box [(n i64)] (at (ref i64) r.1)         (function box [(n i64) (r.1 region)]
      :regions [r.1] ...)                         =>     (ref i64) ...)
    (call box :regions [r.2] x)                        (call box x r.2)

From here on a region is a plain value, which closures capture and registers hold like any other.
"""

from languages.core import forms as f
from languages.core.late_forms import CloseRegion, GlobalRegion, OpenRegion, Placed
from languages.core.types import REGION, Type
from languages.regions.handles import WITH_HANDLES
from languages.regions.placed import PLACED
from languages.regions.rules import takes_pages
from nanopass import replace, top_down
from passes.core.core_pass import CorePass


class LowerRegions(CorePass, source=PLACED, target=WITH_HANDLES):
    @top_down
    def function(self, function: f.Function) -> f.Function:
        self.unused: set[str] = set()
        handles = [f.Param(each.name, REGION) for each in function.regions if not each.unused]
        return self.descend(replace(function, params=[*function.params, *handles], regions=[]))

    @top_down
    def placed(self, type_: Placed) -> Type:
        return type_.type

    @top_down
    def start(self, s: OpenRegion) -> list[f.Stmt]:
        if s.unused:
            self.unused.add(s.name)
        return [] if s.unused else [replace(s, needs=[])]

    @top_down
    def end(self, s: CloseRegion) -> list[f.Stmt]:
        return [] if s.name in self.unused else [s]

    @top_down
    def allocation(self, e: f.New | f.Lambda) -> f.Expr:
        return replace(self.descend(e), region=e.region if takes_pages(e) else None)

    @top_down
    def call(self, e: f.Call) -> f.Expr:
        params = self.whole.function_named[e.function].regions
        handles = [
            GlobalRegion() if region == f.GLOBAL_REGION else f.Var(region)
            for region, param in zip(e.regions, params, strict=True)
            if not param.unused
        ]
        return replace(e, arguments=[*e.arguments, *handles], regions=[])
