"""Decide whether a constraint holds."""

from collections.abc import Sequence

from languages.bitc.declarations import Kind
from languages.bitc.display import show_name, show_type, show_types
from languages.bitc.literals import fits
from languages.bitc.resolved.directory import MAIN, Directory
from languages.bitc.typed.closed_traits import DEMANDS, implies, is_member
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
    erased_types,
    match,
    substitute,
    variables_in,
)
from nanopass import Note, Rejection, contains
from passes.bitc.choices import Choices, show_briefly
from passes.bitc.limits import MAX_GROWTH


class Requirements(Choices):
    def __init__(self, directory: Directory, word_size: int) -> None:
        super().__init__(directory)
        self.word_size = word_size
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
                failure.notes += (Note(f"{source} {show_briefly(wanted)} needs that"),)
            raise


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


def _size(constraint: Constraint) -> int:
    return sum(part.size for part in constraint.children() if isinstance(part, Type))
