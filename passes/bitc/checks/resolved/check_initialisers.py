"""Check that a global's initialiser can reach only what is ready before it.

    def rate : int32
    def taxed(price) = price * rate
    def total = taxed(200)    =>    error: 'rate' is only declared so far

Nor may it reach `bitc.stdio`, or what another module provides. A lambda runs nothing, and so may
mention any of them.
"""

from languages.bitc.declarations import Define, Program, Unit
from languages.bitc.display import show_name
from languages.bitc.expressions import Lambda, unqualified
from languages.bitc.late_forms import Global
from languages.bitc.resolved.directory import directory_of
from languages.bitc.resolved.resolved import RESOLVED
from nanopass import Check, Note, Rejection, find


class CheckInitialisers(Check, source=RESOLVED):
    def check(self, program: Program) -> None:
        self.directory = directory_of(program)
        self.homes: dict[str, Unit] = {}  # of the definitions so far
        for unit in program.units:
            self.ready: set[str] = set()  # what this unit is known to be able to use
            for item in (item for item in unit.items if isinstance(item, Define)):
                if not unit.is_library and not isinstance(unqualified(item.value), Lambda):
                    self.check_initialiser(item, unit)
                self.homes[item.name] = unit

    def check_initialiser(self, item: Define, unit: Unit) -> None:
        pending = [(use, use) for use in reversed(find(item, Global))]
        while pending:
            first, use = pending.pop()
            if use.name in self.ready:
                continue
            if problem := self.problem_with(use.name, unit):
                raise Rejection(
                    f"the initialiser of '{show_name(item.name)}' needs '{show_name(use.name)}',"
                    f" which {problem}",
                    first.span,
                    [] if use is first else [Note("it is mentioned here", use.span)],
                )
            self.ready.add(use.name)
            if definition := self.directory.defined.get(use.name):
                pending += [(first, inner) for inner in find(definition, Global)]

    def problem_with(self, name: str, unit: Unit) -> str | None:
        if name.startswith("bitc.stdio."):
            return "belongs to bitc.stdio: input and output start with main"
        if name not in self.directory.proclaimed:
            return None
        if name not in self.homes:
            return "is only declared so far"
        home = self.homes[name]
        return None if home is unit or home.interface else "another module provides"
