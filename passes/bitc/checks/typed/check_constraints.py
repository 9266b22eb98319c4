"""Check each constraint wherever its types are concrete.

    def same(a, b) = a == b
    same(sqrt, sqrt)    =>    error: there is no instance Eq(fn(double) -> double)

Instances are program-wide, and have constraints that are inferred from their methods, so this has
to wait until the whole program is typed.
"""

from collections.abc import Sequence

from languages.bitc import expressions as x
from languages.bitc.declarations import Define, Program, Theorem
from languages.bitc.late_forms import Construct, Global
from languages.bitc.resolved.directory import directory_of
from languages.bitc.typed.typed import TYPED
from languages.bitc.types import Constraint, Holds, Type, TypeVariable, erased
from nanopass import Check, Node, contains, find
from nanopass.source import here
from passes.bitc.requirements import Requirements


class CheckConstraints(Check, source=TYPED):
    def check(self, program: Program) -> None:
        self.directory = directory_of(program)
        self.requirements = Requirements(self.directory, self.options.word_size)
        self.checked: set[tuple[str, Sequence[Type]]] = set()
        for item in find(program, Define, Theorem, skip=Define):
            self.bindings = {each.name: each for each in find(item, x.Binding) if each.constraints}
            for use in find(item, Global, Construct, *([x.Var] if self.bindings else [])):
                here.span = use.span or item.span
                self.check_use(use)

    def check_use(self, use: Node) -> None:
        if isinstance(use, x.Var) and (binding := self.bindings.get(use.name)):
            self.require(binding.constraints, binding.variables, use.at)
        elif isinstance(use, Construct):
            data = self.directory.owners[use.constructor]
            written = [each.map_children(erased) for each in data.constraints]
            self.require(written, data.parameters, use.type.arguments)
        elif isinstance(use, Global) and use.at and (use.name, use.at) not in self.checked:
            self.checked.add((use.name, use.at))
            self.check_global(use)

    def check_global(self, use: Global) -> None:
        if trait := self.directory.method_traits.get(use.name):
            self.require([Holds(trait.name, use.at[: len(trait.parameters)])], (), ())
        elif declaration := self.directory.proclaimed.get(use.name):
            written = [each.map_children(erased) for each in declaration.constraints]
            self.require(written, declaration.variables, use.at)
        else:
            definition = self.directory.defined[use.name]
            self.require(definition.constraints, definition.variables, use.at)
        is_concrete = not any(contains(each, TypeVariable) for each in use.at)
        if is_concrete and (trait or use.name in self.directory.defined):
            choice = self.requirements.choose(use.name, use.at)
            self.requirements.require_all(choice.constraints, choice.types)

    def require(
        self, constraints: Sequence[Constraint], variables: Sequence[str], at: Sequence[Type]
    ) -> None:
        self.requirements.require_all(constraints, dict(zip(variables, at, strict=False)))
