"""Choose among the instances of a trait. Instances are program-wide, and ignore mutability."""

from collections.abc import Sequence
from typing import NamedTuple

from languages.bitc.declarations import Instance
from languages.bitc.resolved.directory import Directory
from languages.bitc.typed.closed_traits import MEMBERS
from languages.bitc.types import (
    Constraint,
    HasField,
    Holds,
    Type,
    TypeName,
    TypeVariable,
    erased,
    match,
    match_all,
    substitute,
)
from nanopass import contains


class Head(NamedTuple):
    types: Sequence[Type]
    instance: Instance

    def covers(self, types: Sequence[Type]) -> bool:
        return match_all(self.types, types, {})


def heads_of(instance: Instance) -> list[Head]:
    if instance.family in MEMBERS:
        return [Head([TypeName(name)], instance) for name in MEMBERS[instance.family]]
    return [Head([erased(each) for each in instance.head.types], instance)]


class Heads:
    """The heads of one trait's instances, sorted by the name of their first type."""

    def __init__(self) -> None:
        self.all: list[Head] = []
        self.by_name: dict[str | None, list[Head]] = {}  # under None, those with a variable there
        self.families: list[str] = []

    def add(self, instance: Instance) -> None:
        self.families += [instance.family] if instance.family else []
        for head in heads_of(instance):
            self.all.append(head)
            self.by_name.setdefault(_first_name(head.types), []).append(head)

    def near(self, types: Sequence[Type]) -> list[Head]:
        """All that may unify with `types`."""
        name = _first_name(types)
        return [*self.by_name.get(name, ()), *self.by_name.get(None, ())] if name else self.all


def _first_name(types: Sequence[Type]) -> str | None:
    return types[0].name if types and not isinstance(types[0], TypeVariable) else None


class Instances:
    def __init__(self, directory: Directory) -> None:
        self.directory = directory
        self.heads = {name: Heads() for name in directory.traits}
        for instance in directory.instances:
            self.heads[instance.head.trait].add(instance)

    def choose(self, wanted: Holds) -> tuple[Instance, dict[str, Type]] | None:
        """The most specific instance, and what the variables of its head stand for."""
        best = None
        for head in self.heads[wanted.trait].near(wanted.types):
            if head.covers(wanted.types) and (best is None or best.covers(head.types)):
                best = head
        if best is None:
            return None
        found: dict[str, Type] = {}
        match_all([erased(each) for each in best.instance.head.types], wanted.types, found)
        return best.instance, found

    def determine(self, constraints: Sequence[Constraint], found: dict[str, Type]) -> None:
        """Add to `found` the variables that fields and `tyfn`s fix, given those that it has."""
        count = -1
        while count != len(found):
            count = len(found)
            for constraint in constraints:
                if isinstance(constraint, HasField):
                    subject = substitute(constraint.subject, found)
                    type_ = self.directory.selection_type(subject, constraint.field)
                    if type_ and not contains(type_, TypeVariable):
                        match(constraint.type, type_, found)
                elif isinstance(constraint, Holds):
                    self._apply_dependencies(constraint, found)

    def _apply_dependencies(self, constraint: Holds, found: dict[str, Type]) -> None:
        trait = self.directory.traits[constraint.trait]
        for dependency in trait.dependencies:
            given = [trait.parameters.index(name) for name in dependency.given]
            determined = trait.parameters.index(dependency.determined)
            known = [substitute(constraint.types[index], found) for index in given]
            for head in self.heads[trait.name].all:
                own: dict[str, Type] = {}
                if match_all([head.types[index] for index in given], known, own):
                    type_ = substitute(head.types[determined], own)
                    if not contains(type_, TypeVariable):
                        match(constraint.types[determined], type_, found)
