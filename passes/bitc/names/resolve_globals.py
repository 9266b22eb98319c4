"""Replace each use of a top-level name by the one name that it has in the whole program.

    import bitc.stdio as io
    def f(x) = io.close(x)    =>    (def f (lambda [x] (apply (global bitc.stdio.close) x)))

Imports, `provide` and `use` have then done their work, and go. A name is visible only after its
definition or declaration, so one walk in text order both binds and resolves. The rules for uses
are in `references.py`, and those for binding in `scopes.py` and `definitions.py`.
"""

from languages.bitc import declarations as d
from languages.bitc import expressions as x
from languages.bitc.resolved.resolved import RESOLVED
from languages.bitc.resolved.unique import UNIQUE_LOCALS
from languages.bitc.sugar import Import, Provide, Use
from languages.bitc.types import BUILT_IN
from nanopass import NameSupply, at, declared_names, replace, top_down
from passes.bitc.names.definitions import Definitions
from passes.bitc.names.references import References
from passes.bitc.names.scopes import Entity, Scope, Sort


class ResolveGlobals(References, source=UNIQUE_LOCALS, target=RESOLVED):
    @top_down
    def program(self, program: d.Program) -> d.Program:
        interfaces = [unit.public_name for unit in program.units if unit.interface]
        self.taken = NameSupply(taken=[*BUILT_IN, "fn", "array", *interfaces])
        self.interfaces: dict[str, Entity] = {}
        self.prelude: Scope | None = None
        self.proclaimed: dict[Entity, d.Proclaim] = {}
        self.hidden, self.locals, self.quantified = {}, set(), None
        return self.descend(program)

    @top_down
    def unit(self, unit: d.Unit) -> d.Unit:
        self.scope = Scope(unit, self.prelude)
        self.definitions = Definitions(self.scope, self.taken)
        unit = self.descend(unit)
        self.prelude = self.prelude or self.scope
        if unit.interface:
            self.interfaces[unit.public_name] = self.scope.interface
        return replace(unit, provides=self.scope.provided)

    @top_down
    def import_(self, item: Import) -> list[d.Item]:
        self.scope.add_import(item, self.interfaces[item.interface])
        return []

    @top_down
    def provide(self, item: Provide) -> list[d.Item]:
        self.scope.add_provide(item, self.interfaces[item.interface])
        return []

    @top_down
    def use_(self, item: Use) -> list[d.Item]:
        for alias in item.aliases:
            self.scope.bind(alias.local, self.scope.look_up(alias.public))
        return []

    @top_down
    def define(self, item: d.Define) -> d.Define:
        entity = self.definitions.define(item.name, Sort.VALUE, item) if item.recursive else None
        resolved = self.code(item)
        entity = entity or self.definitions.define(item.name, Sort.VALUE, item)
        return replace(resolved, name=entity.name)

    def code(self, item: d.Define) -> d.Define:
        self.locals = {name for name, _ in declared_names(item)}
        with at(item.span):
            return self.descend(item)

    @top_down
    def proclaim(self, item: d.Proclaim) -> list[d.Item]:
        resolved = self.descend(item)
        entity = self.definitions.declare(item.name, Sort.VALUE, item)
        if entity in self.proclaimed:
            self.definitions.check_repeated(entity, self.proclaimed[entity], resolved)
            return []
        self.proclaimed[entity] = resolved
        return [replace(resolved, name=entity.name)]

    @top_down
    def data(self, data: d.Data) -> list[d.Item]:
        entity = self.definitions.data(data)
        if entity.data is not data:
            return []  # a repeated declaration
        is_elsewhere = data.only_declared or entity.home is not self.scope.unit
        if entity.home.interface and (data.opaque or is_elsewhere):
            self.hidden[data] = entity.home.public_name
        data, sealed_by = self.descend(data), self.hidden.get(data)
        has_legs = data.kind in (d.Kind.UNION, d.Kind.REPR)  # else it is its own constructor
        constructors = [
            replace(each, name=entity.members[each.name].name if has_legs else entity.name)
            for each in data.constructors
        ]
        return [replace(data, name=entity.name, constructors=constructors, sealed_by=sealed_by)]

    @top_down
    def trait(self, trait: d.Trait) -> d.Trait:
        trait = self.descend(trait)
        name = self.definitions.new(trait.name, Sort.TRAIT, trait).name
        methods = []
        for method in trait.methods:
            with at(method.span):
                entity = self.definitions.new(str(method.name), Sort.VALUE, trait)
            methods.append(replace(method, name=entity.name))
        return replace(trait, name=name, methods=methods)

    @top_down
    def instance(self, instance: d.Instance) -> d.Instance:
        head, constraints = self.rewrite(instance.head), self.rewrite_all(instance.constraints)
        methods = [self.code(method) for method in instance.methods]
        return replace(instance, head=head, methods=methods, constraints=constraints)

    @top_down
    def theorem(self, theorem: d.Theorem) -> d.Theorem:
        self.locals = {name for name, _ in declared_names(theorem)}
        self.quantified = unbound = dict[str, None]()
        body = self.rewrite(theorem.body)
        self.quantified = None
        return replace(theorem, body=x.Lambda([x.Param(name) for name in unbound], body))
