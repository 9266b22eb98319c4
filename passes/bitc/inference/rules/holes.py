"""Stand-ins for types, since nodes are immutable and a type is not final until its form ends."""

from collections.abc import Sequence

from languages.bitc.types import Constraint, Fits, HasField, Holds, N, Type, TypeVariable, erased
from nanopass import Node, node
from passes.bitc.inference.solver.constraints import Demand, Solver
from passes.bitc.inference.solver.defaults import Defaults
from passes.bitc.inference.solver.export import Exporter, Mark, as_cell, flag_as_type, unmarked
from passes.bitc.inference.solver.schemes import Generic
from passes.bitc.inference.solver.terms import Flag, Term, Unknown


@node
class Hole(Type):
    number: int
    name = "hole"
    arguments = ()


class Holes:
    """The holes of one top-level form."""

    def __init__(self, solver: Solver) -> None:
        self.solver = solver
        self.contents: list[Term | Sequence[Term | Flag]] = []

    def of(self, term: Term) -> Type:
        self.contents.append(term)
        return Hole(len(self.contents) - 1)

    def of_arguments(self, arguments: Sequence[Term | Flag]) -> list[Type]:
        """One hole for all the arguments of a scheme or a trait. Their list may still grow."""
        self.contents.append(arguments)
        return [Hole(len(self.contents) - 1)]

    def constraint_of(self, demand: Demand) -> Constraint:
        terms = [slot.type for slot in demand.slots]
        if demand.access:
            return HasField(self.of(terms[0]), demand.name, self.of(terms[1]), demand.access)
        return Holds(demand.name, self.of_arguments(terms))

    def constraints_of(self, generic: Generic) -> list[Constraint]:
        constraints: list[Constraint] = []
        for variable in generic.variables:
            texts = dict.fromkeys(number.text for number in variable.numbers)
            constraints += [Fits(self.of(variable), text) for text in texts]
        return constraints + [self.constraint_of(demand) for demand in generic.demands]

    def exporter(self, mark: Mark) -> Exporter:
        """It gives a default to each unknown that it meets, unless that is generalised."""
        defaults = Defaults(self.solver)

        def unknown(term: Unknown) -> Type:
            settled = defaults.settle(term)
            is_open = isinstance(settled, Unknown)
            return TypeVariable(str(settled.name)) if is_open else exporter.term(settled)

        exporter = Exporter(unknown, mark)
        return exporter

    def fill(self, tree: N) -> N:
        """Arguments keep their mutability, but only if it can decide between two instances."""
        plain = self.exporter(unmarked)
        exact = self.exporter(as_cell) if self.solver.instances.depend_on_mutability else plain

        def argument(content: Term | Flag) -> Type:
            if isinstance(content, Flag):
                return flag_as_type(content)
            return erased(exact.term(content), keep_cells=True)

        def visit(part: Node) -> Node | list[Type]:
            if not isinstance(part, Hole):
                return part.map_children(visit) if part.form_bits & Hole.form.bit else part
            content = self.contents[part.number]
            if isinstance(content, Sequence):
                return [argument(each) for each in content]
            return erased(plain.term(content))

        return tree.map_children(visit)
