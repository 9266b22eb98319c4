"""Infer the types of names: their uses, and the lambdas, `let`s and `letrec`s that bind them."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from languages.bitc import expressions as x
from languages.bitc.declarations import Unit
from languages.bitc.display import show_name
from languages.bitc.late_forms import Repeat
from languages.bitc.types import ALIASING, UNSTATED, Type, TypeVariable
from nanopass import at, find, replace
from nanopass.source import here
from passes.bitc.inference.rules.holes import Holes
from passes.bitc.inference.solver.constraints import Solver
from passes.bitc.inference.solver.conversion import variable_name
from passes.bitc.inference.solver.schemes import Generic, generalise, instantiate, narrowed
from passes.bitc.inference.solver.terms import (
    NO,
    Flag,
    Known,
    Slot,
    Term,
    name_of,
    resolve,
    unknowns_in,
)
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


class Bindings:
    """The state of inference in one top-level form, and the rules for binders."""

    def __init__(self, solver: Solver, unit: Unit, look_up: Callable[[str], Scheme]) -> None:
        self.solver = solver
        self.unit = unit
        self.look_up = look_up  # a global
        self.holes = Holes(solver)
        self.locals: dict[str, Scheme] = {}
        self.labels: dict[str, Sequence[Slot]] = {}  # what a jump to each one passes
        self.written: dict[str, Slot] = {}  # the type variables that the user wrote
        self.named = 0  # how many variables have been generalised
        self.temporaries: set[x.Expr] = set()  # selections from a value that is in no place

    def infer(self, e: x.Expr) -> Typed:
        raise NotImplementedError

    def pass_to(self, slot: Slot, e: x.Expr, what: str) -> x.Expr:
        """Check `e` as what initialises a parameter or a variable."""
        raise NotImplementedError

    def check(self, e: x.Expr, wanted: Term, what: str = "this") -> x.Expr:
        """Infer the type of `e`, whose value is copied to where `wanted` is needed."""
        if isinstance(e, x.Lambda):
            return self.prepare(e, wanted, what)()
        typed = self.infer(e)
        outer, here.span = here.span, _last_form(e).span or here.span
        self.solver.copy(typed.type, wanted, what)
        here.span = outer
        return typed.node

    def read(self, type_: Type) -> Slot:
        return self.solver.read(type_, self.written)

    def read_variable(self, type_: Type) -> Slot:
        """A variable holds a copy, so assigning `x : 'a` says nothing of the cells of an `'a[]`."""
        slot = self.read(type_)
        return Slot(slot.type, Flag(self.solver.level)) if isinstance(type_, TypeVariable) else slot

    def use(self, scheme: Scheme) -> tuple[Slot, Sequence[Type]]:
        if scheme.generic is None:
            return scheme.slot, scheme.own
        slot, terms = instantiate(self.solver, scheme.slot, scheme.generic)
        return slot, [self.holes.of(term) for term in terms]

    def bind(self, name: str, slot: Slot) -> None:
        term = resolve(slot.type)
        is_alias = isinstance(term, Known) and term.name == "ByRef"
        self.locals[name] = Scheme(term.slots[0] if isinstance(term, Known) and is_alias else slot)

    def prepare(
        self, e: x.Expr, wanted: Term, what: str, is_declared: bool = False
    ) -> Callable[[], x.Expr]:
        """Learn what a lambda's parameters say of its type. The result then checks the rest.

        If `wanted` comes from a declaration, a parameter need not repeat its `ByRef`.
        """
        if not isinstance(e, x.Lambda):
            return lambda: self.check(e, wanted, what)
        known = resolve(wanted)
        declared = known.slots if is_declared and isinstance(known, Known) else ()
        slots = []
        for index, param in enumerate(e.params):
            is_alias = index < len(declared) and name_of(declared[index].type) in ALIASING
            with at(param.span):
                is_implied = is_alias and param.type is UNSTATED
                slots.append(declared[index] if is_implied else self.read_variable(param.type))
        result = self.solver.fresh()
        with at(e.span):
            self.solver.copy(Known("fn", [*slots, result]), wanted, what)
        return lambda: self.function(e, slots, result)

    def function(self, e: x.Lambda, slots: Sequence[Slot], result: Slot) -> x.Expr:
        params = []
        for param, slot in zip(e.params, slots, strict=True):
            self.bind(param.name, slot)
            params.append(replace(param, type=self.holes.of(slot.type)))
        outer, self.labels = self.labels, {}
        body = self.check(e.body, result.type, "the function's result")
        self.labels = outer
        return replace(e, params=params, body=body)

    def location(self, binding: x.Binding) -> tuple[x.Binding, Slot]:
        with at(binding.span):
            slot = self.read_variable(binding.type)
            value = self.pass_to(slot, binding.value, _value_of(binding))
        self.bind(binding.name, slot)
        return replace(binding, value=value, type=self.holes.of(slot.type)), slot

    def let(self, e: x.Let) -> Typed:
        bindings = []
        for binding in e.bindings:
            bindings += self.group([binding]) if binding.term else [self.location(binding)[0]]
        body = self.infer(e.body)
        return Typed(x.Let(bindings, body.node), Slot(body.type))

    def letrec(self, e: x.LetRec) -> Typed:
        bindings = self.group(e.bindings)
        body = self.infer(e.body)
        return Typed(x.LetRec(bindings, body.node), Slot(body.type))

    def repeat(self, e: Repeat) -> Typed:
        started = [self.location(binding) for binding in e.bindings]
        result = self.solver.fresh()
        body = self.under(e.label, [slot for _, slot in started], e.body, result.type)
        bindings = [binding for binding, _ in started]
        return Typed(Repeat(e.label, bindings, body, self.holes.of(result.type)), Slot(result.type))

    def under(self, label: str, slots: Sequence[Slot], body: x.Expr, result: Term) -> x.Expr:
        outer = self.labels.get(label)
        self.labels[label] = slots
        body = self.check(body, result)
        self.labels[label] = outer or ()
        return body

    def group(self, bindings: Sequence[x.Binding]) -> list[x.Binding]:
        """Bindings that may see each other. They are generalised together if they are terms."""
        solver, is_term = self.solver, all(binding.term for binding in bindings)
        first_demand, first_written = len(solver.demands), len(self.written)
        solver.level += is_term
        variables: list[Term] = []
        slots, checks = [], []
        for binding in bindings:
            with at(binding.span):
                slots.append(self.read_variable(binding.type))
                self.locals[binding.name] = Scheme(slots[-1], None, [self.holes.of(variables)])
                checks.append(self.initialiser(binding, slots[-1]))
        values = [check() for check in checks]
        solver.level -= is_term
        generic = Generic()
        if is_term:
            generic = self.generalise(slots, first_demand)
            self.forget_written(first_written)
        variables += generic.variables
        names = [str(v.name) for v in generic.variables]
        shares = _shares(generic, bindings, slots, solver.level)
        typed = []
        for binding, slot, value, share in zip(bindings, slots, values, shares, strict=True):
            self.locals[binding.name] = Scheme(slot, share)
            type_, constraints = self.holes.of(slot.type), self.holes.constraints_of(share)
            typed.append(
                replace(binding, value=value, type=type_, variables=names, constraints=constraints)
            )
        return typed

    def initialiser(self, binding: x.Binding, slot: Slot) -> Callable[[], x.Expr]:
        if name_of(slot.type) == "ArrayRef":
            return lambda: self.pass_to(slot, binding.value, _value_of(binding))
        return self.prepare(binding.value, slot.type, _value_of(binding))

    def generalise(self, slots: Sequence[Slot], first_demand: int) -> Generic:
        for slot in slots:
            equate_flags(slot.flag, NO)
        generic = generalise(self.solver, slots, first_demand)
        for variable in generic.variables:
            variable.name = variable_name(self.named)
            self.named += 1
        return generic

    def forget_written(self, first: int) -> None:
        """A written type variable lasts to the end of the binding that generalises it."""
        added = [self.written.popitem() for _ in range(len(self.written) - first)]
        for name, slot in reversed(added):
            if not any(unknown.name for unknown in unknowns_in([slot])):
                self.written[name] = slot


def _shares(
    generic: Generic, bindings: Sequence[x.Binding], slots: Sequence[Slot], level: int
) -> list[Generic]:
    """A use of one binding of a group has the demands of only those that it can come to call."""
    if len(bindings) == 1 or not generic.demands:
        return [generic] * len(bindings)
    slot_of = {binding.name: slot for binding, slot in zip(bindings, slots, strict=True)}
    mentions = {
        binding.name: {use.name for use in find(binding.value, x.Var) if use.name in slot_of}
        for binding in bindings
    }
    shares = []
    for binding in bindings:
        reached, pending = {binding.name}, [binding.name]
        while pending:
            new = mentions[pending.pop()] - reached
            reached |= new
            pending += new
        shares.append(narrowed(generic, [slot_of[name] for name in sorted(reached)], level))
    return shares


def _value_of(binding: x.Binding) -> str:
    return f"the value of '{show_name(binding.name)}'"


def _last_form(e: x.Expr) -> x.Expr:
    """The part of a block that gives it its type."""
    while isinstance(e, x.Begin | x.Let | x.LetRec):
        e = e.result if isinstance(e, x.Begin) else e.body
    return e
