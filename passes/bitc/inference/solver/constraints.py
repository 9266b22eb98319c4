"""The demands that must wait until more types are known: traits, and selections.

Inference does not look for a trait's instance; `check-constraints` does, once all instances are
typed. A constraint matters here for what it tells about types, and because a polymorphic
definition hands its constraints on to each use.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace

from languages.bitc.declarations import Instance, Trait, Unit
from languages.bitc.display import show_name
from languages.bitc.resolved.directory import Directory
from languages.bitc.typed.instances import Instances
from languages.bitc.types import Access, Holds, Type, TypeVariable, erased
from nanopass import Rejection, Span, at
from nanopass.source import here
from passes.bitc.inference.solver.export import show_term
from passes.bitc.inference.solver.members import member_of
from passes.bitc.inference.solver.slots import Slots
from passes.bitc.inference.solver.terms import (
    YES,
    Known,
    Number,
    Slot,
    Unknown,
    resolve,
    resolve_flag,
    shape_of,
    unknowns_in,
)
from passes.bitc.inference.solver.unifier import equate_flags

Function = tuple[Sequence[Slot], Slot]  # some types, and one that they determine

_ZEROS = {"IntLit": "0", "FloatLit": "0.0"}


@dataclass(eq=False)
class Demand:
    solver: "Solver"
    name: str  # of a trait, or of what is selected
    slots: Sequence[Slot]  # the trait's arguments; or a selection's subject and result
    access: Access | None = None  # of a selection
    unit: Unit | None = None  # where a selection is written
    span: Span | None = field(default_factory=lambda: here.span)
    is_settled: bool = False  # it has told all that it can

    def retry(self) -> None:
        if self.is_settled:
            return
        with at(self.span):
            if self.access:
                self.solver.try_selection(self)
            else:
                self.solver.try_trait(self)

    def copied(self, copy: Callable[[Slot], Slot]) -> "Demand":
        slots = [copy(slot) for slot in self.slots]
        return replace(self, slots=slots, span=here.span, is_settled=False)

    def functions(self) -> list[Function]:
        """Each group of its types that determines another, with that other."""
        if self.access:
            return [(self.slots[:1], self.slots[1])]
        trait = self.solver.directory.traits[self.name]
        if not trait.dependencies:
            return []
        slots = dict(zip(trait.parameters, self.slots, strict=True))
        return [
            ([slots[n] for n in each.given], slots[each.determined]) for each in trait.dependencies
        ]


class Solver(Slots):
    def __init__(self, directory: Directory, word_size: int) -> None:
        super().__init__(directory, word_size)
        self.instances = Instances(directory)
        self.demands: list[Demand] = []  # of the top-level form being read
        self.earlier: dict[str, list[Instance]] = {}  # the instances so far, by trait

    def demand_written(self, constraint: Holds, variables: dict[str, Slot]) -> None:
        slots = [self.read(type_, variables) for type_ in constraint.types]
        self.demand(Demand(self, constraint.trait, slots))

    def demand(self, demand: Demand) -> None:
        """Three of the built-in traits are no more than equations."""
        first = demand.slots[0].type
        if demand.access is None and demand.name in _ZEROS:
            self.copy(first, Unknown(self.level, [Number(0, _ZEROS[demand.name], None)]))
        elif demand.access is None and demand.name == "CopyCompat":
            self.copy(first, demand.slots[1].type)
        else:
            self.demands.append(demand)
            if demand.functions():
                demand.retry()

    def try_trait(self, demand: Demand) -> None:
        """Apply the trait's `tyfn`s: the same left side always has the same right side."""
        trait = self.directory.traits[demand.name]
        for number, (given, determined) in enumerate(demand.functions()):
            what = f"the type that {show_name(trait.name)} determines"
            if slot := self.determined_by_instance(trait, number, given):
                self.copy(determined.type, slot.type, what)
                continue
            shapes = [shape_of(slot.type) for slot in given]
            for unknown in unknowns_in(given):
                for other in _like(demand, unknown):
                    theirs, slot = other.functions()[number]
                    if [shape_of(each.type) for each in theirs] == shapes:
                        self.copy(determined.type, slot.type, what)
                if demand not in unknown.watchers:
                    unknown.watchers.append(demand)

    def determined_by_instance(
        self, trait: Trait, number: int, given: Sequence[Slot]
    ) -> Slot | None:
        dependency = trait.dependencies[number]
        for instance in self.earlier.get(trait.name, ()):
            head = dict(zip(trait.parameters, instance.head.types, strict=True))
            found: dict[str, Slot] = {}
            pairs = zip(dependency.given, given, strict=True)
            if all(_matches(erased(head[name]), slot, found) for name, slot in pairs):
                return self.read(head[dependency.determined], found)
        return None

    def select(self, subject: Slot, name: str, access: Access, unit: Unit) -> Slot:
        """The slot that `subject.name` is."""
        if isinstance(resolve(subject.type), Known):
            return member_of(self, subject, name, access, unit)
        result = self.fresh()
        self.demand(Demand(self, name, [subject, result], access, unit))
        return result

    def try_selection(self, demand: Demand) -> None:
        subject, result = demand.slots
        term, what = resolve(subject.type), f"the field '{demand.name}'"
        if isinstance(term, Unknown):
            if twins := _like(demand, term):
                demand.is_settled = True
                self.alias(twins[0].slots[1], result, what)
            else:
                term.watchers.append(demand)
            return
        assert demand.access and demand.unit
        demand.is_settled = True
        slot = member_of(self, subject, demand.name, demand.access, demand.unit)
        is_assigned = resolve_flag(result.flag) is YES
        if is_assigned and not (equate_flags(slot.flag, YES) or self.make_mutable(slot)):
            raise Rejection(f"{what} of {show_term(term)} is assigned, but not mutable")
        self.alias(slot, result, what)


def _like(demand: Demand, unknown: Unknown) -> list[Demand]:
    """The other demands of the same kind that wait for `unknown`."""
    return [
        other
        for other in unknown.watchers
        if isinstance(other, Demand) and other is not demand and not other.is_settled
        if (other.name, other.access, other.unit) == (demand.name, demand.access, demand.unit)
    ]


def _matches(pattern: Type, slot: Slot, found: dict[str, Slot]) -> bool:
    """Whether the slot's type is, as far as it is known, an instance of the pattern."""
    if isinstance(pattern, TypeVariable):
        return shape_of(found.setdefault(pattern.name, slot).type) == shape_of(slot.type)
    term = resolve(slot.type)
    if isinstance(term, Unknown):
        return False
    pairs = zip(pattern.arguments, term.slots, strict=False)
    return pattern.head == term.head and all(_matches(*pair, found) for pair in pairs)
