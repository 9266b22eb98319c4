"""Decide whether a constraint holds, and find the definition that a use of a global means."""

from collections.abc import Sequence
from typing import NamedTuple

from languages.bitc.declarations import Define, Instance, Kind, Proclaim
from languages.bitc.display import show_constraint, show_name, show_type, show_types
from languages.bitc.late_forms import Global
from languages.bitc.literals import fits
from languages.bitc.resolved.directory import MAIN, Directory
from languages.bitc.typed.closed_traits import DEMANDS, implies, is_member
from languages.bitc.typed.instances import Instances
from languages.bitc.types import (
    MAX_TYPE_SIZE,
    UNIT,
    Access,
    Constraint,
    Fits,
    FunctionType,
    HasField,
    Holds,
    Type,
    TypeVariable,
    erased,
    erased_types,
    match,
    named,
    substitute,
    variables_in,
)
from nanopass import Note, Rejection, contains
from passes.bitc.limits import MAX_GROWTH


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
            if is_concrete(wanted := substitute(each, types)):
                self.require(wanted)

    def require(self, wanted: Constraint, given: Sequence[Holds] = (), growth: int = 0) -> None:
        """A type variable has only the traits that are `given`."""
        if wanted in self.proven or wanted in given:
            return
        if is_concrete(wanted):
            self.proven.add(wanted)
        if isinstance(wanted, Fits):
            self.require_fit(wanted, given)
        elif isinstance(wanted, HasField):
            self.require_field(erased_types(wanted), growth)
        elif isinstance(wanted, Holds) and not self.is_implied(wanted, given):
            self.require_instance(
                wanted, given if is_concrete(wanted) else [*given, wanted], growth
            )

    def require_field(self, wanted: HasField, growth: int) -> None:
        """Inference has solved all but those of instances, and flags are gone by now."""
        subject, name = wanted.subject, wanted.field
        type_ = self.directory.selection_type(subject, name)
        if type_ is None or not match(erased(type_), wanted.type, {}):
            problem = f"has no field '{name}' of the type {show_type(wanted.type)}"
            raise Rejection(f"{show_type(subject)} {problem}")
        if not self.allows(wanted):
            raise Rejection(
                f"an instance cannot {wanted.access.value} '{name}' of {show_type(subject)}"
            )
        data = self.directory.data.get(subject.name)
        if data and data.kind is Kind.STRUCT and name in data.method:
            procedure = self.procedure_of(subject, name, wanted.type)
            if procedure.name in self.directory.defined or MAIN in self.directory.defined:
                choice = self.choose(procedure.name, procedure.at)
                for each in choice.constraints:
                    self.require_for(wanted, substitute(each, choice.types), (), growth)

    def allows(self, wanted: HasField) -> bool:
        data = self.directory.data_of(wanted.subject)
        field = data.common_field(wanted.field) if data else None
        is_method = data is not None and wanted.field in data.method
        match wanted.access:
            case Access.READ:
                return not is_method
            case Access.ASSIGN:
                return field is not None and field.fixed is None and self.may_be_mutable(field.type)
            case Access.LEND:
                return field is not None and field.bits is None
            case Access.CALL:
                return True
            case Access.IMPLEMENT:
                return is_method and self.directory.is_reference(wanted.subject.name)

    def may_be_mutable(self, type_: Type) -> bool:
        is_aggregate = self.instances.sharing.is_aggregate(type_.name)
        return type_.name == "mutable" or isinstance(type_, TypeVariable) or is_aggregate

    def require_fit(self, wanted: Fits, given: Sequence[Holds]) -> None:
        if isinstance(wanted.type, TypeVariable):
            self.require(wanted.without_range, given)
        elif not fits(wanted.literal, wanted.type.name, self.word_size):
            shown = show_type(erased(wanted.type))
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
            shown = show_types(erased_types(wanted).types)
            raise Rejection(f"this needs {DEMANDS[wanted.trait]}, not {shown}")
        instance, types = self.instance_for(wanted)
        needs = [substitute(each, types) for each in instance.constraints]
        for need in [*needs, *with_supertraits([wanted], self.directory)[1:]]:
            self.require_for(wanted, need, given, growth)

    def require_for(
        self, wanted: Holds | HasField, need: Constraint, given: Sequence[Holds], growth: int
    ) -> None:
        """Check one of the constraints that `wanted` rests on."""
        if not set(variables_in(erased_types(need))) <= set(variables_in(wanted)):
            return  # it is about a method's own type variable, and waits for each use
        growth += _size(need) > _size(wanted)
        if growth > MAX_GROWTH or _size(need) > MAX_TYPE_SIZE:
            name = wanted.trait if isinstance(wanted, Holds) else wanted.field
            raise Rejection(f"the instances of '{show_name(name)}' need ever larger types")
        try:
            self.require(need, given, growth)
        except Rejection as failure:
            if len(failure.notes) < 3 and _size(wanted) < 50:
                source = "the instance for" if isinstance(wanted, Holds) else "the method"
                failure.notes += (Note(f"{source} {_show(wanted)} needs that"),)
            raise

    def instance_for(self, wanted: Holds) -> tuple[Instance, dict[str, Type]]:
        chosen = self.instances.choose(wanted)
        if chosen is None:
            raise Rejection(f"there is no instance {_show(wanted)}")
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


def is_concrete(tree: Type | Constraint) -> bool:
    """Whether it has no type variable, but perhaps for the flag of a `Cell`."""
    plain = erased(tree) if isinstance(tree, Type) else erased_types(tree)
    return not contains(plain, TypeVariable)


def with_supertraits(constraints: Sequence[Holds], directory: Directory) -> list[Holds]:
    """The constraints, and then all that their traits' supertraits add."""
    found = list(constraints)
    for each in found:
        if trait := directory.traits.get(each.trait):
            types = dict(zip(trait.parameters, each.types, strict=True))
            above = [substitute(erased_types(super_), types) for super_ in trait.supertraits]
            found += [super_ for super_ in above if super_ not in found]
    return found


def undefined(declaration: Proclaim) -> Rejection:
    why = "it is declared here"
    if declaration.external:
        why = "it is external, and no foreign code is linked"
    problem = f"nothing defines '{show_name(declaration.name)}'"
    return Rejection(problem, notes=[Note(why, declaration.span)])


def _show(constraint: Constraint) -> str:
    return show_constraint(erased_types(constraint))[:300]


def _size(constraint: Constraint) -> int:
    return sum(part.size for part in constraint.children() if isinstance(part, Type))
