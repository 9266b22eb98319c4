"""Stand-ins for types, since nodes are immutable and a type is not final until its form ends."""

from collections.abc import Sequence

from languages.bitc.types import Constraint, Fits, HasField, Holds, N, Type, TypeVariable, erased
from nanopass import Node, node
from passes.bitc.inference.solver.constraints import Solver
from passes.bitc.inference.solver.conversion import Exporter
from passes.bitc.inference.solver.schemes import Defaults, Generic
from passes.bitc.inference.solver.terms import Term, Unknown


@node
class Hole(Type):
    number: int
    name = "hole"
    arguments = ()


class Holes:
    """The holes of one top-level form."""

    def __init__(self, solver: Solver) -> None:
        self.solver = solver
        self.contents: list[Term | Sequence[Term]] = []

    def of(self, content: Term | Sequence[Term]) -> Type:
        """A hole for a term; or, in a sequence, for a list of terms that is still to be filled."""
        self.contents.append(content)
        return Hole(len(self.contents) - 1)

    def constraints_of(self, generic: Generic) -> list[Constraint]:
        constraints: list[Constraint] = []
        for variable in generic.variables:
            texts = dict.fromkeys(number.text for number in variable.numbers)
            constraints += [Fits(self.of(variable), text) for text in texts]
        for demand in generic.demands:
            types = [self.of(slot.type) for slot in demand.slots]
            if demand.access:
                constraints.append(HasField(types[0], demand.name, types[1], demand.access))
            else:
                constraints.append(Holds(demand.name, types))
        return constraints

    def exporter(self, with_flags: bool = False) -> Exporter:
        """It gives a default to each unknown that it meets, unless that is generalised."""
        defaults = Defaults(self.solver)

        def unknown(term: Unknown) -> Type:
            settled = defaults.settle(term)
            is_open = isinstance(settled, Unknown)
            return TypeVariable(str(settled.name)) if is_open else exporter.term(settled)

        exporter = Exporter(unknown, with_flags)
        return exporter

    def fill(self, tree: N) -> N:
        exporter = self.exporter()

        def visit(part: Node) -> Node | list[Type]:
            if not isinstance(part, Hole):
                return part.map_children(visit) if part.form_bits & Hole.form.bit else part
            content = self.contents[part.number]
            if isinstance(content, Sequence):
                return [exporter.term(each) for each in content]
            return erased(exporter.term(content))

        return tree.map_children(visit)
