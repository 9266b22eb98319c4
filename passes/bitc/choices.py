"""Find the definition that a use of a global or a method means, at the types of that use."""

from collections.abc import Sequence
from typing import NamedTuple

from languages.bitc.declarations import Define, Instance, Proclaim
from languages.bitc.display import show_constraint, show_name, show_type
from languages.bitc.late_forms import Global
from languages.bitc.resolved.directory import Directory
from languages.bitc.typed.instances import Instances
from languages.bitc.types import (
    UNIT,
    Constraint,
    FunctionType,
    Holds,
    Type,
    erased,
    erased_types,
    match,
    named,
    substitute,
)
from nanopass import Note, Rejection


class Choice(NamedTuple):
    """A definition, and what its type variables stand for in one use."""

    definition: Define
    types: dict[str, Type]
    constraints: Sequence[Constraint]
    instance: Instance | None = None


class Choices:
    def __init__(self, directory: Directory) -> None:
        self.directory = directory
        self.instances = Instances(directory)

    def instance_for(self, wanted: Holds) -> tuple[Instance, dict[str, Type]]:
        chosen = self.instances.choose(wanted)
        if chosen is None:
            raise Rejection(f"there is no instance {show_briefly(wanted)}")
        self.instances.determine(chosen[0].constraints, chosen[1])
        return chosen

    def choose(self, name: str, at: Sequence[Type]) -> Choice:
        """What the global `name` is, where its type variables are the concrete types `at`."""
        variables, declared = self.directory.schemes[name]
        types = dict(zip(variables, at, strict=True))
        if trait := self.directory.method_traits.get(name):
            instance, own = self.instance_for(Holds(trait.name, at[: len(trait.parameters)]))
            method = next(each for each in instance.methods if each.name == name)
            choice = Choice(method, own, instance.constraints, instance)
        elif name not in self.directory.defined:
            raise undefined(self.directory.proclaimed[name])
        else:
            definition = self.directory.defined[name]
            if name not in self.directory.proclaimed:
                return Choice(definition, types, definition.constraints)
            choice = Choice(definition, {}, definition.constraints)
        wanted = erased(substitute(declared, types), keep_cells=True)
        match(erased(choice.definition.type), wanted, choice.types)
        self.instances.determine(choice.constraints, choice.types)
        return choice

    def procedure_of(self, struct: Type, method: str, type_: Type) -> Global:
        """The use of `S.m` that calling the method of a struct means, where it has this type."""
        name, is_lent = f"{struct.name}.{method}", not self.directory.is_reference(struct.name)
        *params, result = type_.arguments
        wanted = FunctionType([named("ByRef", struct) if is_lent else struct, *params], result)
        variables, declared = self.directory.schemes.get(name, ((), UNIT))
        found: dict[str, Type] = {}
        if not match(declared, wanted, found):
            raise Rejection(f"there is no method '{name}' of the type {show_type(type_)}")
        return Global(name, [found.get(variable, UNIT) for variable in variables])


def undefined(declaration: Proclaim) -> Rejection:
    why = "it is declared here"
    if declaration.external:
        why = "it is external, and no foreign code is linked"
    problem = f"nothing defines '{show_name(declaration.name)}'"
    return Rejection(problem, notes=[Note(why, declaration.span)])


def show_briefly(constraint: Constraint) -> str:
    return show_constraint(erased_types(constraint))[:300]
