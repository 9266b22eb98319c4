"""Infer the types of the top-level forms, and keep those of the globals for their uses."""

from collections.abc import Sequence

from languages.bitc import expressions as x
from languages.bitc.declarations import (
    Data,
    Define,
    Instance,
    Proclaim,
    Theorem,
    Trait,
    Unit,
    last_word,
)
from languages.bitc.display import show_constraint, show_name, show_type
from languages.bitc.resolved.directory import Directory
from languages.bitc.typed.instances import Instances
from languages.bitc.types import UNSTATED, Constraint, Holds, Type, TypeVariable, substitute
from nanopass import Note, Rejection, at, contains, replace
from passes.bitc.inference.rules.bindings import Scheme
from passes.bitc.inference.rules.data import BOOL
from passes.bitc.inference.rules.expressions import Rules
from passes.bitc.inference.solver.constraints import Demand, Solver
from passes.bitc.inference.solver.conversion import describe, show_term
from passes.bitc.inference.solver.schemes import Generic, close_flags
from passes.bitc.inference.solver.terms import (
    YES,
    Flag,
    Known,
    Slot,
    Term,
    Unknown,
    open_parts,
    resolve,
    resolve_flag,
    unknowns_in,
)


class Items:
    def __init__(self, directory: Directory, word_size: int) -> None:
        self.directory = directory
        self.instances = Instances(directory)
        self.solver = Solver(directory, word_size)
        self.globals: dict[str, Scheme] = {}

    def start(self, unit: Unit, constraints: Sequence[Constraint] = ()) -> Rules:
        """Begin a top-level form that has these written constraints."""
        self.solver.level, self.solver.demands = 1, []
        rules = Rules(self.solver, unit, self.look_up)
        self.demand(constraints, rules.written)
        return rules

    def look_up(self, name: str) -> Scheme:
        if name not in self.globals:
            raise Rejection(f"'{show_name(name)}' is used before it is defined or declared")
        return self.globals[name]

    def demand(self, constraints: Sequence[Constraint], variables: dict[str, Slot]) -> None:
        for each in constraints:
            if isinstance(each, Holds):
                slots = [self.solver.read(type_, variables) for type_ in each.types]
                self.solver.demand(Demand(self.solver, each.trait, slots))

    def generalise(self, rules: Rules, slots: Sequence[Slot]) -> Generic:
        self.solver.level = 0
        return rules.generalise(slots, 0)

    def data(self, data: Data, unit: Unit) -> None:
        """Reading a field's type checks its `mutable`s."""
        rules = self.start(unit)
        for field in (field for leg in data.constructors for field in leg.fields):
            with at(field.span):
                rules.read(field.type)

    def trait(self, trait: Trait, unit: Unit) -> None:
        head = Holds(trait.name, [TypeVariable(name) for name in trait.parameters])
        for method in trait.methods:
            rules = self.start(unit, [head])
            slot = rules.read(method.type)
            self.globals[str(method.name)] = Scheme(slot, self.over_written(rules, slot))

    def over_written(self, rules: Rules, slot: Slot) -> Generic:
        """Generalise a declared type over all its variables, in order of first mention."""
        whole = Slot(Known("fn", [*rules.written.values(), slot]))
        return self.generalise(rules, [whole])

    def proclaim(self, item: Proclaim, unit: Unit) -> Proclaim:
        rules = self.start(unit)
        slot = rules.read(item.type)
        self.demand(item.constraints, rules.written)
        generic = self.over_written(rules, slot)
        self.globals[item.name] = Scheme(slot, generic)
        exporter = rules.holes.exporter()
        names = {name: exporter.term(each.type) for name, each in rules.written.items()}
        return replace(substitute(item, names), variables=[str(v.name) for v in generic.variables])

    def define(self, item: Define, unit: Unit) -> Define:
        if item.name in self.directory.proclaimed and item.name not in self.globals:
            self.proclaim(self.directory.proclaimed[item.name], unit)  # it comes later
        rules, declared = self.start(unit, item.constraints), self.globals.get(item.name)
        slot, what = rules.read(item.type), f"the value of '{show_name(item.name)}'"
        variables: list[Term] = []
        own: Sequence[Type] = [rules.holes.of(variables)]
        if declared:
            written, (slot, own) = slot, rules.use(declared)
            rigid = list(dict.fromkeys(open_parts([slot])))
            if item.type is not UNSTATED:
                self.solver.alias(written, slot, "this definition of a declared name")
        self.globals[item.name] = Scheme(slot, None, own)
        value = rules.prepare(item.value, slot.type, what, is_declared=bool(declared))()
        if declared and not (_stay_open(rigid) and (item.term or not unknowns_in([slot]))):
            raise _less_general(item, slot, self.directory.proclaimed[item.name])
        generic = self.generalise(rules, [slot]) if item.term else _fixed(item, slot)
        variables += generic.variables
        self.globals[item.name] = declared or Scheme(slot, generic)
        names, constraints = (
            [str(v.name) for v in generic.variables],
            rules.holes.constraints_of(generic),
        )
        typed = rules.holes.fill(
            replace(item, value=value, variables=names, constraints=constraints)
        )
        self.match_mutability(rules)
        return replace(typed, type=rules.holes.exporter(with_flags=True).slot(slot))

    def instance(self, instance: Instance, unit: Unit) -> Instance:
        solver, trait = self.solver, self.directory.traits[instance.head.trait]
        solver.earlier.setdefault(trait.name, []).append(instance)
        rules = self.start(unit, instance.constraints)
        head = [rules.read(type_) for type_ in instance.head.types]
        slots, methods = [], []
        for method, declared in zip(instance.methods, trait.methods, strict=True):
            slots.append(solver.read(declared.type, dict(zip(trait.parameters, head, strict=True))))
            rigid = list(dict.fromkeys(unknowns_in([*head, slots[-1]])))
            what = f"the method '{last_word(method.name)}'"
            with at(method.span):
                value = rules.prepare(method.value, slots[-1].type, what, is_declared=True)()
                if not _stay_open(rigid):
                    raise Rejection(
                        f"{what} has the type {show_term(slots[-1].type)}, which is less general"
                        f" than the instance {show_constraint(instance.head)} needs"
                    )
            methods.append(replace(method, value=value, type=rules.holes.of(slots[-1].type)))
        generic = self.generalise(rules, [Slot(Known("fn", [*head, *slots]))])
        names = [str(variable.name) for variable in generic.variables]
        written = [each for each in instance.constraints if not contains(each, TypeVariable)]
        typed = replace(
            instance,
            head=Holds(trait.name, [rules.holes.of(slot.type) for slot in head]),
            methods=[replace(method, variables=names) for method in methods],
            constraints=[*written, *rules.holes.constraints_of(generic)],
        )
        typed = rules.holes.fill(typed)
        self.match_mutability(rules)
        return typed

    def theorem(self, theorem: Theorem, unit: Unit) -> Theorem:
        """It must make sense at some type of its variables, so those are generalised."""
        rules = self.start(unit)
        count = len(theorem.body.params) if isinstance(theorem.body, x.Lambda) else 0
        claim = Known("fn", [*(self.solver.fresh() for _ in range(count)), Slot(BOOL)])
        body = rules.check(theorem.body, claim)
        self.generalise(rules, [Slot(claim)])
        return rules.holes.fill(replace(theorem, body=body))

    def match_mutability(self, rules: Rules) -> None:
        """An instance is chosen without regard to flags, but then has to agree with them."""
        exporter = rules.holes.exporter()
        for demand in list(self.solver.demands):
            terms = [resolve(slot.type) for slot in demand.slots]
            if demand.access is None and any(isinstance(t, Known) and t.slots for t in terms):
                wanted = Holds(demand.name, [exporter.term(term) for term in terms])
                if chosen := self.instances.choose(wanted):
                    head, variables = chosen[0].head, dict[str, Slot]()
                    what = f"what the instance {show_constraint(head)} is used on"
                    for term, type_ in zip(terms, head.types, strict=True):
                        with at(demand.span):
                            self.solver.copy(term, self.solver.read(type_, variables).type, what)


def _stay_open(parts: Sequence[Unknown | Flag]) -> bool:
    """Whether distinct unknowns are still distinct unknowns, and no flag has become `mutable`."""
    terms = [resolve(part) for part in parts if isinstance(part, Unknown)]
    flags = [resolve_flag(part) for part in parts if isinstance(part, Flag)]
    return (
        len({term for term in terms if isinstance(term, Unknown)}) == len(terms)
        and YES not in flags
    )


def _fixed(item: Define, slot: Slot) -> Generic:
    """A global location has one type, which no later use may refine."""
    if unknowns_in([slot]):
        (shown,), notes = describe(slot)
        raise Rejection(
            f"'{show_name(item.name)}' is a location, so its type must be fully known here,"
            f" but all that is known is {shown}",
            notes=[*notes, Note(f"write it: 'def {last_word(item.name)} : TYPE = ...'")],
        )
    close_flags(list(open_parts([slot])))
    return Generic()


def _less_general(item: Define, slot: Slot, declaration: Proclaim) -> Rejection:
    has = f"has the type {show_term(slot.type)}" if item.term else "is no value, so it has one type"
    return Rejection(
        f"this definition of '{show_name(item.name)}' {has}, which is less general"
        f" than the declared {show_type(declaration.type)}",
        notes=[Note("it is declared here", declaration.span)],
    )
