"""Drop the regions, so that a variable is just a name for a value.

    (letregion ρx) (store x int 1 ρx) ... (get x)    =>    (var x int 1) ... x

Variables never change, so a function may as well capture a value as its place. Nothing can dangle
then, and a variable can live in a register. Lists and closures get their regions later, from Core's
inference, which could not have followed first-class region abstractions.
"""

from languages.f2c.forms import Declaration, Declare, Var
from languages.f2c.late_forms import Get, LetRegion, Store
from languages.f2c.stages.erased import ERASED
from languages.f2c.stages.without_effects import WITHOUT_EFFECTS
from nanopass import Pass, rule


class EraseRegions(Pass, source=WITHOUT_EFFECTS, target=ERASED):
    @rule
    def letregion(self, s: LetRegion) -> list[Declaration]:
        return []

    @rule
    def store(self, s: Store) -> Declare:
        return Declare(s.name, s.type, s.value)

    @rule
    def get(self, e: Get) -> Var:
        return Var(e.name)
