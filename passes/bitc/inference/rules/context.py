"""What the rules know while they read one top-level form.

Each class of rules builds on the one before: `Context`, `Places`, `Bindings`, `DataRules`, `Rules`.
"""

from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from languages.bitc import expressions as x
from languages.bitc.declarations import Unit
from languages.bitc.display import show_name
from languages.bitc.late_forms import FieldOf, Global
from languages.bitc.types import Type
from nanopass.source import here
from passes.bitc.inference.rules.holes import Holes
from passes.bitc.inference.solver.constraints import Solver
from passes.bitc.inference.solver.export import variable_name
from passes.bitc.inference.solver.schemes import Generic, generalise, instantiate
from passes.bitc.inference.solver.terms import NO, Slot, Term, unknowns_in
from passes.bitc.inference.solver.unifier import equate_flags


class Typed(NamedTuple):
    node: x.Expr
    slot: Slot

    @property
    def type(self) -> Term:
        return self.slot.type


class Scheme(NamedTuple):
    slot: Slot
    generic: Generic | None = None
    # For a use inside its own definition: a hole for the variables that it will turn out to have.
    own: Sequence[Type] = ()


class Context(ABC):
    def __init__(self, solver: Solver, unit: Unit, globals_: Mapping[str, Scheme]) -> None:
        self.solver = solver
        self.unit = unit
        self.globals = globals_
        self.holes = Holes(solver)
        self.locals: dict[str, Scheme] = {}
        self.labels: dict[str, Sequence[Slot]] = {}  # what a jump to each one passes
        self.written: dict[str, Slot] = {}  # the type variables that the user wrote
        self.named = 0  # how many variables have been generalised
        self.temporaries: set[x.Expr] = set()  # selections from a value that is in no place

    @abstractmethod
    def infer(self, e: x.Expr) -> Typed:
        """The type of `e`, and `e` with a hole wherever the typed program states a type."""

    def check(self, e: x.Expr, wanted: Term, what: str = "this") -> x.Expr:
        """Infer the type of `e`, whose value is copied to where `wanted` is needed."""
        typed = self.infer(e)
        outer, here.span = here.span, _last_form(e).span or here.span
        self.solver.copy(typed.type, wanted, what)
        here.span = outer
        return typed.node

    def read(self, type_: Type) -> Slot:
        return self.solver.read(type_, self.written)

    def use(self, scheme: Scheme) -> tuple[Slot, Sequence[Type]]:
        """The slot of one use of a name, and what the variables of its scheme stand for there."""
        if scheme.generic is None:
            return scheme.slot, scheme.own
        slot, arguments = instantiate(self.solver, scheme.slot, scheme.generic)
        return slot, self.holes.of_arguments(arguments) if arguments else ()

    def generalise(self, slots: Sequence[Slot], first_demand: int) -> Generic:
        """Leave the level of some term bindings, and name what they are generalised over."""
        self.solver.level -= 1
        for slot in slots:
            equate_flags(slot.flag, NO)
        generic = generalise(self.solver, slots, first_demand)
        for parameter in generic.parameters:
            parameter.name = variable_name(self.named)
            self.named += 1
        return generic

    def forget_written(self, first: int) -> None:
        """A written type variable lasts to the end of the binding that generalises it."""
        added = [self.written.popitem() for _ in range(len(self.written) - first)]
        for name, slot in reversed(added):
            if not any(unknown.name for unknown in unknowns_in([slot])):
                self.written[name] = slot


def title_of(e: x.Expr, otherwise: str) -> str:
    """What an error calls `e`."""
    return (
        f"'{show_name(e.name)}'"
        if isinstance(e, x.Var | Global | x.Select | FieldOf)
        else otherwise
    )


def _last_form(e: x.Expr) -> x.Expr:
    """The part of a block that gives it its type."""
    while isinstance(e, x.Begin | x.Let | x.LetRec):
        e = e.result if isinstance(e, x.Begin) else e.body
    return e
