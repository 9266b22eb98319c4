"""Decide whether a constraint holds, and find the definition that a use of a global means."""

from collections.abc import Sequence
from typing import NamedTuple

from languages.bitc.declarations import Define, Instance, Kind, Proclaim
from languages.bitc.display import show_constraint, show_name, show_type, show_types
from languages.bitc.literals import fits
from languages.bitc.resolved.directory import Directory
from languages.bitc.typed.closed_traits import DEMANDS, implies, is_member
from languages.bitc.typed.instances import Instances
from languages.bitc.types import (
    MAX_TYPE_SIZE,
    Access,
    Constraint,
    Fits,
    HasField,
    Holds,
    Type,
    TypeVariable,
    erased,
    match,
    substitute,
    variables_in,
)
from nanopass import Note, Rejection, contains

MAX_GROWTH = 200  # times that one chain of instances or instantiations may move to a larger type


class Choice(NamedTuple):
    """A definition, and what its type variables stand for in one use."""

    definition: Define
    types: dict[str, Type]
    constraints: Sequence[Constraint]
    instance: Instance | None = None


class Requirements:
    def __init__(self, directory: Directory, word_size: int) -> None:
        self.directory = directory
        self.word_size = word_size
        self.instances = Instances(directory)
        self.proven: set[Constraint] = set()  # or being proven: an instance may rely on itself

    def require_all(self, constraints: Sequence[Constraint], types: dict[str, Type]) -> None:
        """Check those of the constraints that `types` makes concrete."""
        for each in constraints:
            if not contains(concrete := substitute(each, types), TypeVariable):
                self.require(concrete)

    def require(self, wanted: Constraint, given: Sequence[Holds] = (), growth: int = 0) -> None:
        """A type variable has only the traits that are `given`."""
        if wanted in self.proven or wanted in given:
            return
        is_concrete = not contains(wanted, TypeVariable)
        if is_concrete:
            self.proven.add(wanted)
        if isinstance(wanted, Fits):
            self.require_fit(wanted, given)
        elif isinstance(wanted, HasField):
            self.require_field(wanted)
        elif isinstance(wanted, Holds) and not self.is_implied(wanted, given):
            self.require_instance(wanted, given if is_concrete else [*given, wanted], growth)

    def require_field(self, wanted: HasField) -> None:
        """Inference has solved all but those of instances, and flags are gone by now."""
        subject, name = show_type(wanted.subject), wanted.field
        type_ = self.directory.selection_type(wanted.subject, name)
        if type_ is None or not match(type_, wanted.type, {}):
            raise Rejection(f"{subject} has no field '{name}' of the type {show_type(wanted.type)}")
        data = self.directory.data_of(wanted.subject)
        field, is_method = data.common_field(name) if data else None, data and name in data.method
        is_allowed = {
            Access.READ: not is_method,
            Access.ASSIGN: field and field.fixed is None and self.may_be_mutable(field.type),
            Access.LEND: field and field.bits is None,
            Access.CALL: True,
            Access.IMPLEMENT: is_method and self.directory.is_reference(wanted.subject.name),
        }
        if not is_allowed[wanted.access]:
            raise Rejection(f"an instance cannot {wanted.access.value} '{name}' of {subject}")

    def may_be_mutable(self, type_: Type) -> bool:
        data = self.directory.data.get(type_.name)
        is_aggregate = data.unboxed and data.kind is Kind.STRUCT if data else type_.name == "array"
        return type_.name == "mutable" or isinstance(type_, TypeVariable) or is_aggregate

    def require_fit(self, wanted: Fits, given: Sequence[Holds]) -> None:
        if isinstance(wanted.type, TypeVariable):
            self.require(
                Holds("FloatLit" if "." in wanted.literal else "IntLit", [wanted.type]), given
            )
        elif not fits(wanted.literal, wanted.type.name, self.word_size):
            shown = show_type(wanted.type)
            raise Rejection(f"the literal {wanted.literal[:40]} does not fit the type {shown}")

    def is_implied(self, wanted: Holds, given: Sequence[Holds]) -> bool:
        """By membership of a built-in trait; `IntLit('a)` gives `Arith('a)`, for one."""
        heads = self.instances.heads.get(wanted.trait)
        enough = [wanted.trait, *(heads.families if heads else ())]
        known = [each.trait for each in given if each.types == wanted.types]
        if any(implies(trait, each) for trait in known for each in enough):
            return True
        return wanted.trait in DEMANDS and is_member(wanted.trait, wanted.types, self.directory)

    def require_instance(self, wanted: Holds, given: Sequence[Holds], growth: int) -> None:
        if wanted.trait in DEMANDS:
            shown = show_types(wanted.types)
            raise Rejection(f"this needs {DEMANDS[wanted.trait]}, not {shown}")
        instance, types = self.instance_for(wanted)
        needs = [substitute(each, types) for each in instance.constraints]
        for need in [*needs, *with_supertraits([wanted], self.directory)[1:]]:
            if not set(variables_in(need)) <= set(variables_in(wanted)):
                continue  # it is about a method's own type variable, and waits for each use
            more = growth + (_size(need) > _size(wanted))
            if more > MAX_GROWTH or _size(need) > MAX_TYPE_SIZE:
                raise Rejection(
                    f"the instances of '{show_name(wanted.trait)}' need ever larger types"
                )
            try:
                self.require(need, given, more)
            except Rejection as failure:
                if len(failure.notes) < 3 and _size(wanted) < 50:
                    why = Note(f"the instance for {show_constraint(wanted)} needs that")
                    failure.notes += (why,)
                raise

    def instance_for(self, wanted: Holds) -> tuple[Instance, dict[str, Type]]:
        chosen = self.instances.choose(wanted)
        if chosen is None:
            raise Rejection(f"there is no instance {show_constraint(wanted)[:300]}")
        self.instances.determine(chosen[0].constraints, chosen[1])
        return chosen

    def choose(self, name: str, at: Sequence[Type]) -> Choice:
        """What the global `name` is, where its type variables are the concrete types `at`."""
        scheme = self.directory.schemes[name]
        types = dict(zip(scheme[0], at, strict=True))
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
        match(erased(choice.definition.type), erased(substitute(scheme[1], types)), choice.types)
        self.instances.determine(choice.constraints, choice.types)
        return choice


def with_supertraits(constraints: Sequence[Holds], directory: Directory) -> list[Holds]:
    """The constraints, and then all that their traits' supertraits add."""
    found = list(constraints)
    for each in found:
        if trait := directory.traits.get(each.trait):
            types = dict(zip(trait.parameters, each.types, strict=True))
            above = [substitute(super_.map_children(erased), types) for super_ in trait.supertraits]
            found += [super_ for super_ in above if super_ not in found]
    return found


def undefined(declaration: Proclaim) -> Rejection:
    why = (
        "it is external, and no foreign code is linked"
        if declaration.external
        else "it is declared here"
    )
    problem = f"nothing defines '{show_name(declaration.name)}'"
    return Rejection(problem, notes=[Note(why, declaration.span)])


def _size(constraint: Constraint) -> int:
    return sum(part.size for part in constraint.children() if isinstance(part, Type))
