"""Infer the types of the top-level forms, and keep those of the globals for their uses."""

from collections.abc import Sequence

from languages.bitc import declarations as d
from languages.bitc import expressions as x
from languages.bitc.display import show_name, show_type
from languages.bitc.resolved.directory import Directory
from languages.bitc.types import UNSTATED, Constraint, Holds, TypeVariable, substitute
from nanopass import Note, Rejection, at, replace
from passes.bitc.inference.rules.bindings import value_of
from passes.bitc.inference.rules.context import Scheme
from passes.bitc.inference.rules.expressions import Rules
from passes.bitc.inference.rules.instances import InstanceRules
from passes.bitc.inference.solver.constraints import Solver
from passes.bitc.inference.solver.export import as_written, describe, show_term, unmarked
from passes.bitc.inference.solver.schemes import Generic, close_flags, stay_open
from passes.bitc.inference.solver.terms import (
    BOOL,
    Flag,
    Known,
    Slot,
    Term,
    open_parts,
    unknowns_in,
)


class Items:
    def __init__(self, directory: Directory, word_size: int) -> None:
        self.directory = directory
        self.solver = Solver(directory, word_size)
        self.instances = InstanceRules(self.solver)
        self.globals: dict[str, Scheme] = {}

    def start(self, unit: d.Unit, constraints: Sequence[Constraint] = ()) -> Rules:
        """Begin a top-level form that has these written constraints."""
        self.solver.level, self.solver.demands = 1, []
        rules = Rules(self.solver, unit, self.globals)
        for constraint in constraints:
            if isinstance(constraint, Holds):
                self.solver.demand_written(constraint, rules.written)
        return rules

    def data(self, data: d.Data, unit: d.Unit) -> None:
        """Reading a field's type checks its `mutable`s."""
        rules = self.start(unit)
        for field in (field for leg in data.constructors for field in leg.fields):
            with at(field.span):
                rules.read(field.type)

    def trait(self, trait: d.Trait, unit: d.Unit) -> None:
        head = Holds(trait.name, [TypeVariable(name) for name in trait.parameters])
        for method in trait.methods:
            rules = self.start(unit, [head])
            self.declare(str(method.name), rules.read(method.type), rules)

    def declare(self, name: str, slot: Slot, rules: Rules) -> Generic:
        """Generalise a declared type over all its variables, in order of first mention."""
        generic = rules.generalise([Slot(Known("fn", [*rules.written.values(), slot]))], 0)
        self.globals[name] = Scheme(slot, generic)
        return generic

    def proclaim(self, item: d.Proclaim, unit: d.Unit) -> d.Proclaim:
        rules = self.start(unit)
        slot = rules.read(item.type)
        for constraint in item.constraints:
            self.solver.demand_written(constraint, rules.written)
        generic = self.declare(item.name, slot, rules)
        exporter = rules.holes.exporter(unmarked)
        names = {name: exporter.term(each.type) for name, each in rules.written.items()}
        return replace(substitute(item, names), variables=generic.names)

    def define(self, item: d.Define, unit: d.Unit) -> d.Define:
        if item.name in self.directory.proclaimed and item.name not in self.globals:
            self.proclaim(self.directory.proclaimed[item.name], unit)  # it comes later
        rules, declared = self.start(unit, item.constraints), self.globals.get(item.name)
        written = list(self.solver.demands)
        parameters: list[Term | Flag] = []
        if declared:
            slot, value = self.as_declared(item, declared, rules)
        else:
            slot = rules.read(item.type)
            self.globals[item.name] = Scheme(slot, None, rules.holes.of_arguments(parameters))
            value = rules.check(item.value, slot.type, value_of(item))
        generic = rules.generalise([slot], 0) if item.term else _fixed(item, slot)
        parameters += generic.parameters
        self.globals[item.name] = declared or Scheme(slot, generic)
        # No use will check a `where` whose types have turned out concrete, so it stays here.
        concrete = [each for each in written if not unknowns_in(each.slots)]
        constraints = rules.holes.constraints_of(generic)
        constraints += [rules.holes.constraint_of(each) for each in concrete]
        self.instances.match_mutability(rules)
        typed = replace(item, value=value, variables=generic.names, constraints=constraints)
        return replace(rules.holes.fill(typed), type=rules.holes.exporter(as_written).slot(slot))

    def as_declared(self, item: d.Define, declared: Scheme, rules: Rules) -> tuple[Slot, x.Expr]:
        """Check the value at the declared type, whose variables it must leave open."""
        written = rules.read(item.type)
        slot, own = rules.use(declared)
        rigid = list(dict.fromkeys(open_parts([slot])))
        if item.type is not UNSTATED:
            self.solver.alias(written, slot, "this definition of a declared name")
        self.globals[item.name] = Scheme(slot, None, own)
        value = rules.prepare(item.value, slot.type, value_of(item), is_declared=True)()
        if not stay_open(rigid) or (not item.term and unknowns_in([slot])):
            raise _less_general(item, slot, self.directory.proclaimed[item.name])
        return slot, value

    def instance(self, instance: d.Instance, unit: d.Unit) -> d.Instance:
        self.solver.earlier.setdefault(instance.head.trait, []).append(instance)
        return self.instances.instance(instance, self.start(unit, instance.constraints))

    def theorem(self, theorem: d.Theorem, unit: d.Unit) -> d.Theorem:
        """It must make sense at some type of its variables, so those are generalised."""
        rules = self.start(unit)
        count = len(theorem.body.params) if isinstance(theorem.body, x.Lambda) else 0
        claim = Known("fn", [*(self.solver.fresh() for _ in range(count)), Slot(BOOL)])
        body = rules.check(theorem.body, claim)
        rules.generalise([Slot(claim)], 0)
        return rules.holes.fill(replace(theorem, body=body))


def _fixed(item: d.Define, slot: Slot) -> Generic:
    """A global location has one type, which no later use may refine."""
    if unknowns_in([slot]):
        (shown,), notes = describe(slot)
        raise Rejection(
            f"'{show_name(item.name)}' is a location, so its type must be fully known here,"
            f" but all that is known is {shown}",
            notes=[*notes, Note(f"write it: 'def {d.last_word(item.name)} : TYPE = ...'")],
        )
    close_flags(open_parts([slot]))
    return Generic()


def _less_general(item: d.Define, slot: Slot, declaration: d.Proclaim) -> Rejection:
    has = f"has the type {show_term(slot.type)}" if item.term else "is no value, so it has one type"
    return Rejection(
        f"this definition of '{show_name(item.name)}' {has}, which is less general"
        f" than the declared {show_type(declaration.type)}",
        notes=[Note("it is declared here", declaration.span)],
    )
