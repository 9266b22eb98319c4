"""`check --types`: the type of each top-level definition, as a user would write it."""

from languages.bitc.declarations import Define, Program
from languages.bitc.display import show_constraint, show_name, show_type
from languages.bitc.resolved.directory import Directory, directory_of
from languages.bitc.typed.closed_traits import implies
from languages.bitc.types import (
    Constraint,
    Fits,
    Holds,
    TypeVariable,
    erased_types,
    substitute,
    variables_in,
)
from nanopass import contains
from passes.bitc.inference.solver.export import variable_name
from passes.bitc.requirements import with_supertraits


def types_of(program: Program) -> list[str]:
    directory = directory_of(program)
    items = [item for unit in program.units if not unit.is_library for item in unit.items]
    return [_line(item, directory) for item in items if isinstance(item, Define)]


def _line(item: Define, directory: Directory) -> str:
    constraints = [erased_types(each) for each in item.constraints]
    constraints = [each for each in constraints if contains(each, TypeVariable)]
    names = variables_in([item.type, *constraints])
    renaming = {name: TypeVariable(variable_name(number)) for number, name in enumerate(names)}
    constraints = [_as_trait(substitute(each, renaming)) for each in constraints]
    shown = [show_constraint(each) for each in _strongest(constraints, directory)]
    context = f" where {', '.join(shown)}" if shown else ""
    return f"{show_name(item.name)} : {show_type(substitute(item.type, renaming))}{context}"


def _as_trait(constraint: Constraint) -> Constraint:
    if isinstance(constraint, Fits):
        return constraint.without_range
    if isinstance(constraint, Holds) and constraint.trait == "__Integer":
        return Holds("IntLit", constraint.types)
    return constraint


def _strongest(constraints: list[Constraint], directory: Directory) -> list[Constraint]:
    """Without those that others imply: `Ord('a)` says `Eq('a)`, and `IntLit('a)` says both."""
    traits = [each for each in constraints if isinstance(each, Holds)]
    implied = {each for trait in traits for each in with_supertraits([trait], directory)[1:]}
    for closed in traits:
        for other in traits:
            families = [i.family for i in directory.instances if i.head.trait == other.trait]
            weaker = [other.trait, *(family for family in families if family)]
            is_rival = other.types == closed.types and other.trait != closed.trait
            if is_rival and any(implies(closed.trait, each) for each in weaker):
                implied.add(other)
    return [each for each in dict.fromkeys(constraints) if each not in implied]
