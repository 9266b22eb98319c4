"""Generalise a binding's type, and instantiate it at each use.

An unknown can be generalised if nothing outside the binding can see it. Levels tell which those
are without a search of the environment: each unknown remembers the outermost binding that can see
it, and unification keeps that up to date.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace

from nanopass import Rejection
from passes.bitc.inference.solver.constraints import Demand, Function, Solver
from passes.bitc.inference.solver.terms import (
    NO,
    YES,
    Flag,
    Known,
    Slot,
    Term,
    Unknown,
    name_of,
    open_parts,
    resolve,
    resolve_flag,
    shape_of,
    unknowns_in,
)
from passes.bitc.limits import MAX_CONSTRAINTS

Parts = dict[Unknown | Flag, None]  # a set that keeps its order


@dataclass
class Generic:
    """What a binding, or a group of them, is generalised over."""

    variables: list[Unknown] = field(default_factory=list)
    flags: list[Flag] = field(default_factory=list)
    demands: list[Demand] = field(default_factory=list)
    telling: list[Flag] = field(default_factory=list)  # the flags that may decide an instance

    @property
    def parameters(self) -> list[Unknown | Flag]:
        """What the typed program names, and gives a type for at each use."""
        return [*self.variables, *self.telling]

    @property
    def names(self) -> list[str]:
        return [str(each.name) for each in self.parameters]


def generalise(solver: Solver, slots: Sequence[Slot], first_demand: int) -> Generic:
    """Call this just after leaving the binding's level. Its demands start at `first_demand`."""
    level = solver.level
    demands = [each for each in solver.demands[first_demand:] if not each.is_settled]
    del solver.demands[first_demand:]
    functions = [function for demand in demands for function in demand.functions()]
    _lower_determined(functions, level)
    if any(name_of(slot.type) != "fn" for slot in slots):  # only functions generalise their flags
        close_flags(part for part in open_parts(slots) if part.level > level)
    own = _inner_parts(slots, functions, level)
    generic = Generic([part for part in own if isinstance(part, Unknown)])
    flags = [part for part in own if isinstance(part, Flag)]
    telling: dict[Flag, None] = {}
    for demand in _distinct(solver, demands, own):
        deciding = [flag for flag in _deciding_flags(solver, demand) if flag in own]
        parts = list(open_parts(demand.slots))
        is_own = any(part in own for part in parts if isinstance(part, Unknown))
        if is_own or (deciding and not demand.functions()):
            demand.is_settled = True  # each use makes it anew
            generic.demands.append(demand)
            telling |= dict.fromkeys(deciding)
            flags += [part for part in parts if isinstance(part, Flag) and part.level > level]
        else:
            solver.demands.append(demand)
    if len(generic.demands) > MAX_CONSTRAINTS:
        limit = f"{MAX_CONSTRAINTS:,}"
        raise Rejection(f"this definition has more constraints than the limit of {limit}")
    generic.flags, generic.telling = list(dict.fromkeys(flags)), list(telling)
    generalised = {*generic.variables, *generic.flags}
    for demand in demands:  # what else they mention now belongs to the outside
        for part in open_parts(demand.slots):
            if part not in generalised:
                part.level = min(part.level, level)
    return generic


def narrowed(generic: Generic, slots: Sequence[Slot], level: int) -> Generic:
    """Without the demands on variables that `slots` neither mention nor determine."""
    functions = [function for demand in generic.demands for function in demand.functions()]
    mentioned = _inner_parts(slots, functions, level)
    others = {variable for variable in generic.variables if variable not in mentioned}
    demands = [each for each in generic.demands if others.isdisjoint(unknowns_in(each.slots))]
    return replace(generic, demands=demands)


def _inner_parts(slots: Sequence[Slot], functions: Sequence[Function], level: int) -> Parts:
    """The open parts above `level` that the slots mention, and those that these determine."""
    found = dict.fromkeys(part for part in open_parts(slots) if part.level > level)
    count = -1
    while count != len(found):
        count = len(found)
        for given, determined in functions:
            inner = [unknown for unknown in unknowns_in(given) if unknown.level > level]
            if inner and all(unknown in found for unknown in inner):
                found |= dict.fromkeys(p for p in open_parts([determined]) if p.level > level)
    return found


def _lower_determined(functions: Sequence[Function], level: int) -> None:
    """A type that the outside's types determine belongs to the outside too."""
    changed = True
    while changed:
        changed = False
        for given, determined in functions:
            unknowns = unknowns_in(given)
            if unknowns and all(unknown.level <= level for unknown in unknowns):
                for part in open_parts([determined]):
                    changed |= part.level > level
                    part.level = min(part.level, level)


def _deciding_flags(solver: Solver, demand: Demand) -> list[Flag]:
    """The open flags inside a trait's arguments, in a program whose instances can tell."""
    if demand.access or not solver.instances.depend_on_mutability:
        return []
    parts = open_parts([Slot(slot.type) for slot in demand.slots])
    return [part for part in parts if isinstance(part, Flag)]


def _distinct(solver: Solver, demands: Sequence[Demand], own: Parts) -> list[Demand]:
    """Without repeats of a trait. A flag that nothing can set any more counts as no."""

    def flag_key(flag: Flag) -> Flag:
        flag = resolve_flag(flag)
        may_be_set = flag in own or 0 <= flag.level <= solver.level
        return flag if flag is YES or (may_be_set and solver.instances.depend_on_mutability) else NO

    kept: dict[object, Demand] = {}
    for demand in demands:
        if demand.access:
            kept[demand] = demand
        else:
            shapes = [shape_of(slot.type, flag_key) for slot in demand.slots]
            kept.setdefault((demand.name, *shapes), demand)
    return list(kept.values())


def stay_open(parts: Sequence[Unknown | Flag]) -> bool:
    """Whether distinct unknowns are still distinct unknowns, and no flag has become `mutable`."""
    terms = [resolve(part) for part in parts if isinstance(part, Unknown)]
    still_open = {term for term in terms if isinstance(term, Unknown)}
    flags = [resolve_flag(part) for part in parts if isinstance(part, Flag)]
    return len(still_open) == len(terms) and YES not in flags


def close_flags(parts: Iterable[Flag | Unknown]) -> None:
    for part in parts:
        if isinstance(part, Flag):
            part.link = NO


def instantiate(solver: Solver, slot: Slot, generic: Generic) -> tuple[Slot, list[Term | Flag]]:
    """A copy of `slot`, and what stands for the parameters in it. The demands are made anew."""
    if not generic.variables and not generic.flags:
        return slot, []
    level = solver.level
    terms: dict[Term, Term] = {each: Unknown(level, each.numbers) for each in generic.variables}
    flags = {each: Flag(level) for each in generic.flags}

    def copy(slot: Slot) -> Slot:
        term, flag = resolve(slot.type), resolve_flag(slot.flag)
        if isinstance(term, Known) and term.slots:
            term = Known(term.name, [copy(each) for each in term.slots], term.length)
        return Slot(terms.get(term, term), flags.get(flag, flag))

    result = copy(slot)
    for demand in generic.demands:
        solver.demand(demand.copied(copy))
    return result, [*terms.values(), *(flags[each] for each in generic.telling)]
