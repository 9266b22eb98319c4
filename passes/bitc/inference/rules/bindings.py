"""Infer the types of the forms that bind names: lambdas, `let`, `letrec` and loops."""

from collections.abc import Callable, Sequence

from languages.bitc import expressions as x
from languages.bitc.declarations import Define
from languages.bitc.display import show_name
from languages.bitc.late_forms import Repeat
from languages.bitc.types import ALIASING, UNSTATED, Type, TypeVariable
from nanopass import at, find, replace
from passes.bitc.inference.rules.context import Scheme, Typed
from passes.bitc.inference.rules.places import Places
from passes.bitc.inference.solver.schemes import Generic, narrowed
from passes.bitc.inference.solver.terms import Flag, Known, Slot, Term, name_of, resolve


class Bindings(Places):
    def read_variable(self, type_: Type) -> Slot:
        """A variable holds a copy, so assigning `x : 'a` says nothing of the cells of an `'a[]`."""
        slot = self.read(type_)
        return Slot(slot.type, Flag(self.solver.level)) if isinstance(type_, TypeVariable) else slot

    def bind(self, name: str, slot: Slot) -> None:
        """A `ByRef` parameter stands for its target."""
        term = resolve(slot.type)
        if isinstance(term, Known) and term.name == "ByRef":
            slot = term.slots[0]
        self.locals[name] = Scheme(slot)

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
            value = self.pass_to(slot, binding.value, value_of(binding))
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
        is_term = all(binding.term for binding in bindings)
        first_demand, first_written = len(self.solver.demands), len(self.written)
        if is_term:
            self.solver.level += 1
        parameters: list[Term | Flag] = []
        own, slots, checks = self.holes.of_arguments(parameters), [], []
        for binding in bindings:
            with at(binding.span):
                slots.append(self.read_variable(binding.type))
                self.locals[binding.name] = Scheme(slots[-1], None, own)
                checks.append(self.initialiser(binding, slots[-1]))
        values = [check() for check in checks]
        generic = Generic()
        if is_term:
            generic = self.generalise(slots, first_demand)
            self.forget_written(first_written)
        parameters += generic.parameters
        shares = _shares(generic, bindings, slots, self.solver.level)
        typed = []
        for binding, slot, value, share in zip(bindings, slots, values, shares, strict=True):
            self.locals[binding.name] = Scheme(slot, share)
            binding = replace(binding, value=value, type=self.holes.of(slot.type))
            constraints = self.holes.constraints_of(share)
            typed.append(replace(binding, variables=generic.names, constraints=constraints))
        return typed

    def initialiser(self, binding: x.Binding, slot: Slot) -> Callable[[], x.Expr]:
        if name_of(slot.type) == "ArrayRef":
            return lambda: self.pass_to(slot, binding.value, value_of(binding))
        return self.prepare(binding.value, slot.type, value_of(binding))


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


def value_of(binding: x.Binding | Define) -> str:
    return f"the value of '{show_name(binding.name)}'"
