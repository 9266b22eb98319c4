"""Choose a type for each unknown that is still open at the end of a top-level form."""

from collections.abc import Sequence

from languages.bitc.literals import fits
from nanopass import Rejection, at
from passes.bitc.inference.solver.constraints import Demand, Solver
from passes.bitc.inference.solver.terms import (
    Known,
    Number,
    Slot,
    Term,
    Unknown,
    resolve,
    unknowns_in,
)
from passes.bitc.inference.solver.unifier import misfit


class Defaults:
    def __init__(self, solver: Solver) -> None:
        self.solver = solver
        self.sources: dict[Term, Sequence[Slot]] = {}  # what would determine each unknown
        self.references: set[Term] = set()
        for demand in solver.demands:
            if demand.name == "RefTypes" and not demand.access:
                self.references.add(resolve(demand.slots[0].type))
            if not demand.is_settled:
                for given, determined in demand.functions():
                    self.sources |= dict.fromkeys(unknowns_in([determined]), given)

    def settle(self, unknown: Unknown) -> Term:
        """A generalised unknown stays. One that others determine gets a default only after them."""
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
            if all(self.holds(name, number) for number in unknown.numbers):
                return name
        worst = next(each for each in unknown.numbers if not self.holds(names[-1], each))
        with at(worst.span):
            raise misfit(worst, names[-1])

    def holds(self, type_name: str, number: Number) -> bool:
        return fits(number.text, type_name, self.solver.word_size)
