"""Check each constraint wherever its types are concrete.

    def same(a, b) = a == b
    same(sqrt, sqrt)    =>    error: there is no instance Eq(fn(double) -> double)

Instances are program-wide, and have constraints that are inferred from their methods, so this has
to wait until the whole program is typed.
"""

from collections.abc import Sequence

from languages.bitc import expressions as x
from languages.bitc.declarations import Define, Kind, Program, Theorem
from languages.bitc.late_forms import Construct, Global
from languages.bitc.resolved.directory import directory_of
from languages.bitc.typed.checker import types_in
from languages.bitc.typed.typed import TYPED
from languages.bitc.types import Access, Constraint, HasField, Holds, Type, erased_types
from nanopass import Check, contains, find
from nanopass.source import here
from passes.bitc.requirements import Requirements, is_concrete


class CheckConstraints(Check, source=TYPED):
    def check(self, program: Program) -> None:
        self.directory = directory_of(program)
        self.requirements = Requirements(self.directory, self.options.word_size)
        self.checked: set[tuple[str, Sequence[Type]]] = set()
        self.methods = {name for data in self.directory.data.values() for name in data.method}
        for item in find(program, Define, Theorem, skip=Define):
            self.bindings = {each.name: each for each in find(item, x.Binding) if each.constraints}
            for use in find(item, Global, Construct, *([x.Var] if self.bindings else [])):
                here.span = use.span or item.span
                self.check_use(use)
            if isinstance(item, Define):
                here.span = item.span
                self.require(item.constraints)
                self.check_methods(item)

    def check_use(self, use: x.Expr) -> None:
        if isinstance(use, x.Var) and (binding := self.bindings.get(use.name)):
            self.require(binding.constraints, binding.variables, use.at)
        elif isinstance(use, Construct):
            data = self.directory.owners[use.constructor]
            written = [erased_types(each) for each in data.constraints]
            self.require(written, data.parameters, use.type.arguments)
        elif isinstance(use, Global) and use.at and (use.name, use.at) not in self.checked:
            self.checked.add((use.name, use.at))
            self.check_global(use)

    def check_global(self, use: Global) -> None:
        """First what its type says, and then what the chosen definition needs besides."""
        if trait := self.directory.method_traits.get(use.name):
            self.require([Holds(trait.name, use.at[: len(trait.parameters)])])
        elif declaration := self.directory.proclaimed.get(use.name):
            written = [erased_types(each) for each in declaration.constraints]
            self.require(written, declaration.variables, use.at)
        else:
            definition = self.directory.defined[use.name]
            self.require(definition.constraints, definition.variables, use.at)
        if (trait or use.name in self.directory.defined) and all(map(is_concrete, use.at)):
            choice = self.requirements.choose(use.name, use.at)
            self.requirements.require_all(choice.constraints, choice.types)

    def check_methods(self, item: Define) -> None:
        """A call of a struct's method, or an object made of one, uses its procedure unnamed."""
        if not self.methods or not contains(item, x.Select, Construct):
            return
        type_of = types_in(item.value, self.directory)
        for use in find(item, x.Select, Construct):
            here.span = use.span or item.span
            if isinstance(use, x.Select) and use.name in self.methods:
                self.require([HasField(type_of[use.subject], use.name, use.type, Access.CALL)])
            elif isinstance(use, Construct):
                data = self.directory.owners[use.constructor]
                for method in data.methods if data.kind is Kind.OBJECT else ():
                    struct, type_ = (
                        type_of[use.values[0]],
                        self.directory.field_type(use.type, method),
                    )
                    self.require([HasField(struct, str(method.name), type_, Access.IMPLEMENT)])

    def require(
        self,
        constraints: Sequence[Constraint],
        variables: Sequence[str] = (),
        at: Sequence[Type] = (),
    ) -> None:
        self.requirements.require_all(constraints, dict(zip(variables, at, strict=False)))
