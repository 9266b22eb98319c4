"""Check that the verification forms name earlier forms of the right kind.

    (defaxiom a true) (deftheory t a)    =>    error: 'a' is a defaxiom, but a defthm is needed

Their names have a namespace of their own. A unit sees its own, and those of its imports.
"""

from languages.bitc.declarations import Program, Theorem, Unit, last_word
from languages.bitc.expressions import Expr
from languages.bitc.sugar import Enable, Import, Suspend, Theory
from languages.bitc.surface.imported import IMPORTED
from nanopass import Check, Rejection, did_you_mean, rule, top_down


class CheckTheories(Check, source=IMPORTED):
    def check(self, program: Program) -> None:
        self.exported: dict[str, dict[str, str]] = {}
        self.rewrite(program)

    @top_down
    def unit(self, unit: Unit) -> Unit:
        self.own: dict[str, str] = {}  # the keyword that introduced each name
        self.imported: dict[str, str] = {}
        self.descend(unit)
        if unit.interface:
            self.exported[unit.name] = self.own
        return unit

    @rule
    def import_(self, item: Import) -> Import:
        self.imported |= self.exported.get(item.interface, {})
        return item

    @rule
    def theorem(self, theorem: Theorem) -> Theorem:
        self.introduce(theorem.name, theorem.kind.value)
        return theorem

    @rule
    def theory(self, theory: Theory) -> Theory:
        for name in theory.theorems:
            self.require(name, "defthm")
        self.introduce(theory.name, "deftheory")
        return theory

    @rule
    def enable(self, item: Enable) -> Enable:
        for name in item.names:
            self.require(name, "defthm", "deftheory")
        return item

    @rule
    def suspension(self, e: Suspend) -> Expr:
        self.require(e.invariant, "definvariant")
        return e

    def introduce(self, name: str, keyword: str) -> None:
        if name in self.own:
            raise Rejection(f"there is already a {self.own[name]} named '{name}'")
        self.own[name] = keyword

    def require(self, name: str, *keywords: str) -> None:
        found = self.own.get(name) or self.imported.get(last_word(name))
        wanted = " or ".join(keywords)
        if found is None:
            hint = did_you_mean(name, list(self.own))
            raise Rejection(f"no {wanted} named '{name}' comes before this{hint}")
        if found not in keywords:
            raise Rejection(f"'{name}' is a {found}, but a {wanted} is needed")
