"""Choose among the instances of a trait, which are program-wide."""

from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

from languages.bitc.declarations import Instance
from languages.bitc.resolved.directory import Directory
from languages.bitc.typed.closed_traits import MEMBERS
from languages.bitc.typed.sharing import Sharing
from languages.bitc.types import (
    Cell,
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
    unify_all,
    variables_in,
)
from nanopass import contains, find


class Head(NamedTuple):
    types: Sequence[Type]  # without regard to mutability
    exact: Sequence[Type]  # with a `Cell` wherever that counts
    instance: Instance

    def is_special_case_of(self, other: "Head") -> bool:
        """Whether it is strictly more specific: in its types, or else in its mutability."""
        if not _covers(other.types, self.types):
            return False
        if not _covers(self.types, other.types):
            return True
        return _covers(other.exact, self.exact) and not _covers(self.exact, other.exact)

    def renamed(self) -> "Head":
        """The same head, with variables that no other has."""
        primed = {name: TypeVariable(f"{name}'") for name in variables_in(self.exact)}
        types = [substitute(each, primed) for each in self.types]
        return Head(types, [substitute(each, primed) for each in self.exact], self.instance)


def _covers(patterns: Sequence[Type], types: Sequence[Type]) -> bool:
    return match_all(patterns, types, {})


def heads_of(instance: Instance, sharing: Sharing) -> list[Head]:
    if instance.family in MEMBERS:
        members = [[TypeName(name)] for name in MEMBERS[instance.family]]
        return [Head(member, member, instance) for member in members]
    written = instance.head.types
    exact = [sharing.with_cells(each) for each in written]
    return [Head([erased(each) for each in written], exact, instance)]


class Heads:
    """The heads of one trait's instances, sorted by the name of their first type."""

    def __init__(self) -> None:
        self.all: list[Head] = []
        self.by_name: dict[str | None, list[Head]] = {}  # under None, those with a variable there
        self.families: list[str] = []

    def add(self, instance: Instance, sharing: Sharing) -> None:
        if instance.family:
            self.families.append(instance.family)
        for head in heads_of(instance, sharing):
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
        self.sharing = Sharing(directory)
        self.heads = {name: Heads() for name in directory.traits}
        for instance in directory.instances:
            self.heads[instance.head.trait].add(instance, self.sharing)

    @cached_property
    def depend_on_mutability(self) -> bool:
        """Whether a `mutable` can decide between two, as between `T(int32[])` and `T('a[])`."""
        return any(
            other is not head and unify_all(head.types, other.renamed().types, {})
            for heads in self.heads.values()
            for head in heads.all
            if any(not isinstance(cell.flag, TypeVariable) for cell in find(head.exact, Cell))
            for other in heads.near(head.types)
        )

    def choose(self, wanted: Holds) -> tuple[Instance, dict[str, Type]] | None:
        """The most specific instance, and what the variables of its head stand for.

        If none has the mutability of `wanted`, any may be chosen: inference refuses a real clash.
        """
        near = self.heads[wanted.trait].near(wanted.types)
        heads = [head for head in near if _covers(head.types, wanted.types)]
        if not heads:
            return None
        best, *others = [head for head in heads if _covers(head.exact, wanted.types)] or heads
        for head in others:
            if head.is_special_case_of(best):
                best = head
        found: dict[str, Type] = {}
        patterns = [erased(each, keep_cells=True) for each in best.instance.head.types]
        match_all(patterns, wanted.types, found)
        return best.instance, found

    def determine(self, constraints: Sequence[Constraint], found: dict[str, Type]) -> None:
        """Add to `found` the variables that fields and `tyfn`s fix, given those that it has."""
        count = -1
        while count != len(found):
            count = len(found)
            for constraint in constraints:
                if isinstance(constraint, HasField):
                    subject = erased(substitute(constraint.subject, found))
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
