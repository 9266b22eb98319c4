"""Generalise a binding's type, instantiate it at each use, and default what is left open.

An unknown can be generalised if nothing outside the binding can see it. Levels tell which those
are without a search of the environment: each unknown remembers the outermost binding that can see
it, and unification keeps that up to date.
"""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from languages.bitc.literals import fits
from nanopass import Rejection, at
from passes.bitc.inference.solver.constraints import Demand, Function, Solver, shape_of
from passes.bitc.inference.solver.terms import (
    NO,
    Flag,
    Known,
    Slot,
    Term,
    Unknown,
    name_of,
    open_parts,
    resolve,
    resolve_flag,
    unknowns_in,
)
from passes.bitc.inference.solver.unifier import misfit

MAX_CONSTRAINTS = 2_000  # each definition may double the number of the one before


@dataclass
class Generic:
    """What a binding, or a group of them, is generalised over."""

    variables: list[Unknown] = field(default_factory=list)
    flags: list[Flag] = field(default_factory=list)
    demands: list[Demand] = field(default_factory=list)


def generalise(solver: Solver, slots: Sequence[Slot], first_demand: int) -> Generic:
    """Call this just after leaving the binding's level. Its demands start at `first_demand`."""
    level = solver.level
    demands = _distinct(solver.demands[first_demand:])
    del solver.demands[first_demand:]
    functions = [function for demand in demands for function in demand.functions()]
    _lower_determined(functions, level)
    own = _inner_parts(slots, functions, level)
    generic = Generic([part for part in own if isinstance(part, Unknown)])
    for demand in demands:
        parts = list(open_parts(demand.slots))
        is_own = any(part in own for part in parts if isinstance(part, Unknown))
        (generic.demands if is_own else solver.demands).append(demand)
        demand.is_settled |= is_own
        for part in parts:
            if is_own and isinstance(part, Flag) and part.level > level:
                own[part] = None
            elif part not in own:
                part.level = min(part.level, level)
    if len(generic.demands) > MAX_CONSTRAINTS:
        raise Rejection(
            f"this definition has more constraints than the limit of {MAX_CONSTRAINTS:,}"
        )
    flags = [part for part in own if isinstance(part, Flag)]
    if all(name_of(slot.type) == "fn" for slot in slots):
        generic.flags = flags
    else:
        close_flags(flags)
    return generic


def narrowed(generic: Generic, slots: Sequence[Slot], level: int) -> Generic:
    """Without the demands on variables that `slots` neither mention nor determine."""
    functions = [function for demand in generic.demands for function in demand.functions()]
    mentioned = _inner_parts(slots, functions, level)
    others = {variable for variable in generic.variables if variable not in mentioned}
    demands = [each for each in generic.demands if others.isdisjoint(unknowns_in(each.slots))]
    return replace(generic, demands=demands)


def _inner_parts(
    slots: Sequence[Slot], functions: Sequence[Function], level: int
) -> dict[Unknown | Flag, None]:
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


def _distinct(demands: Sequence[Demand]) -> list[Demand]:
    """Without settled selections, and without repeats of a trait."""
    kept: dict[object, Demand] = {}
    for demand in demands:
        if demand.access is None:
            kept.setdefault((demand.name, *[shape_of(each.type) for each in demand.slots]), demand)
        elif not demand.is_settled:
            kept[demand] = demand
    return list(kept.values())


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


def close_flags(parts: Sequence[Flag | Unknown]) -> None:
    for part in parts:
        if isinstance(part, Flag) and part.link is None:
            part.link = NO


def instantiate(solver: Solver, slot: Slot, generic: Generic) -> tuple[Slot, list[Term]]:
    """A copy of `slot` with new unknowns, and those unknowns. Its demands are made anew."""
    level = solver.level
    terms: dict[Term, Term] = {each: Unknown(level, each.numbers) for each in generic.variables}
    if not terms and not generic.flags:
        return slot, []
    flags: dict[Flag, Flag | None] = dict.fromkeys(generic.flags)

    def copy(slot: Slot) -> Slot:
        term, flag = resolve(slot.type), resolve_flag(slot.flag)
        if flag in flags:
            flag = flags[flag] = flags[flag] or Flag(level)
        if isinstance(term, Known) and term.slots:
            return Slot(Known(term.name, [copy(each) for each in term.slots], term.length), flag)
        return Slot(terms.get(term, term), flag)

    result = copy(slot)
    for demand in generic.demands:
        solver.demand(demand.copied(copy))
    return result, list(terms.values())


class Defaults:
    """Chooses a type for each unknown that is still open at the end of a top-level form."""

    def __init__(self, solver: Solver) -> None:
        self.solver = solver
        self.sources: dict[Term, Sequence[Slot]] = {}  # what would determine each unknown
        self.references: set[Term] = set()
        for demand in solver.demands:
            if demand.name == "RefTypes" and not demand.access:
                self.references.add(resolve(demand.slots[0].type))
            for given, determined in demand.functions() if not demand.is_settled else ():
                self.sources |= dict.fromkeys(unknowns_in([determined]), given)

    def settle(self, unknown: Unknown) -> Term:
        for source in unknowns_in(self.sources.pop(unknown, ())):
            self.settle(source)
        term = resolve(unknown)
        if isinstance(term, Unknown) and term.name is None:
            self.solver.copy(term, Known(self.choice(term)))
        return resolve(unknown)

    def choice(self, unknown: Unknown) -> str:
        for demand in unknown.watchers:
            if isinstance(demand, Demand) and demand.access and not demand.is_settled:
                problem = f"nothing tells the type that '{demand.name}' is selected from"
                raise Rejection(f"{problem}; write it with ':'", demand.span)
        if not unknown.numbers:
            return "string" if unknown in self.references else "()"
        names = ["double"] if unknown.numbers[0].is_float else ["int32", "int64", "uint64"]
        for name in names:
            if all(fits(number.text, name, 8) for number in unknown.numbers):
                return name
        worst = next(each for each in unknown.numbers if not fits(each.text, names[-1], 8))
        with at(worst.span):
            raise misfit(worst, names[-1])
