"""The rules of the region calculus. They trust nothing that the checks of F2C found.

The side condition of `letregion`, that its region is not in the result's type, needs no rule here:
a function's result type stands outside its body, so it would name a region that is out of scope.
"""

from languages.f2c import forms as f
from languages.f2c.frames import frames_of
from languages.f2c.late_forms import Get, LetRegion, Store
from languages.f2c.scopes import mentions_in
from languages.f2c.type_of import Types
from languages.f2c.types import names_in
from nanopass import Violation, find, invariant


@invariant
def stored_in_regions(program: f.Program) -> None:
    """A function stores once in each of its own regions, and `get` alone reads what is stored."""
    for frame in frames_of(program):
        empty = {region.name for region in frame.find(LetRegion)}
        for store in frame.find(Store):
            if store.region not in empty:
                raise Violation(f"'{store.region}' is no empty region of this function", store)
            empty.remove(store.region)
    stored = {store.name for store in find(program, Store)}
    for read in find(program, f.Var):
        if read.name in stored:
            raise Violation(f"'{read.name}' is in a region, so it needs 'get'", read)
    for get in find(program, Get):
        if get.name not in stored:
            raise Violation(f"'{get.name}' is in no region", get)


@invariant
def regions_are_live(program: f.Program) -> None:
    """A function touches only its own regions and those of its effect; a tail call, the latter."""
    regions = {each.name for each in find(program, LetRegion)}
    regions |= {each.name for each in find(program, f.EffectAbstraction)}
    types = Types(program)
    for mention in mentions_in(program):
        if mention.name in types.variables and mention.name not in regions:
            raise Violation(f"'{mention.name}' is no region", mention)
    region_of = {store.name: store.region for store in find(program, Store)}
    for frame in frames_of(program):
        outer = names_in(frame.effect)
        live = outer.union(region.name for region in frame.find(LetRegion))
        for get in frame.find(Get):
            if region_of[get.name] not in live:
                raise Violation(f"'{region_of[get.name]}' may have been freed", get)
        tail_calls = {tail.value for tail in frame.find(f.TailCall)}
        for call in frame.find(f.Call):
            for needed in types.of_callee(call).effect:
                if needed.name not in (outer if call in tail_calls else live):
                    raise Violation(f"the callee needs '{needed.name}', which may be freed", call)
