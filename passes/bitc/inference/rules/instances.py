"""Infer the constraints of each instance from its methods, and hold its uses to its mutability."""

from languages.bitc.declarations import Instance, last_word
from languages.bitc.display import show_constraint
from languages.bitc.types import Holds, TypeVariable
from nanopass import Rejection, at, contains, replace
from passes.bitc.inference.rules.expressions import Rules
from passes.bitc.inference.solver.constraints import Solver
from passes.bitc.inference.solver.export import as_cell, as_written, show_term
from passes.bitc.inference.solver.schemes import stay_open
from passes.bitc.inference.solver.terms import Known, Slot, resolve, unknowns_in


class InstanceRules:
    def __init__(self, solver: Solver) -> None:
        self.solver = solver
        self.heads: dict[Instance, Holds] = {}  # so far, with each `mutable` that a method needs

    def instance(self, instance: Instance, rules: Rules) -> Instance:
        trait = self.solver.directory.traits[instance.head.trait]
        head = [rules.read(type_) for type_ in instance.head.types]
        slots, methods = [], []
        for method, declared in zip(instance.methods, trait.methods, strict=True):
            slot = self.solver.read(declared.type, dict(zip(trait.parameters, head, strict=True)))
            rigid = list(dict.fromkeys(unknowns_in([*head, slot])))
            what = f"the method '{last_word(method.name)}'"
            with at(method.span):
                value = rules.prepare(method.value, slot.type, what, is_declared=True)()
                if not stay_open(rigid):
                    raise Rejection(
                        f"{what} has the type {show_term(slot.type)}, which is less general"
                        f" than the instance {show_constraint(instance.head)} needs"
                    )
            slots.append(slot)
            methods.append(replace(method, value=value, type=rules.holes.of(slot.type)))
        generic = rules.generalise([Slot(Known("fn", [*head, *slots]))], 0)
        self.match_mutability(rules)
        terms, exporter = [slot.type for slot in head], rules.holes.exporter(as_written)
        self.heads[instance] = Holds(trait.name, [exporter.term(term) for term in terms])
        concrete = [each for each in instance.constraints if not contains(each, TypeVariable)]
        typed = replace(
            instance,
            head=Holds(trait.name, rules.holes.of_arguments(terms)),
            methods=[replace(method, variables=generic.names) for method in methods],
            constraints=[*concrete, *rules.holes.constraints_of(generic)],
        )
        return rules.holes.fill(typed)

    def match_mutability(self, rules: Rules) -> None:
        """At a form's end, unify what each instance is used on with its head, flags and all."""
        solver, exporter = self.solver, rules.holes.exporter(as_cell)
        for demand in list(solver.demands):
            terms = [resolve(slot.type) for slot in demand.slots]
            if demand.access or not any(isinstance(term, Known) and term.slots for term in terms):
                continue
            with at(demand.span):
                wanted = Holds(demand.name, [exporter.term(term) for term in terms])
                if chosen := solver.instances.choose(wanted):
                    head = self.heads.get(chosen[0], chosen[0].head)
                    what = f"what the instance {show_constraint(head)} is used on"
                    variables: dict[str, Slot] = {}
                    for term, type_ in zip(terms, head.types, strict=True):
                        solver.copy(term, solver.read(type_, variables).type, what)
