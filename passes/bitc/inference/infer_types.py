"""Infer every type, check mutability, and write the types into the program.

    def twice(x) = x + x    =>    (def twice (lambda [(param x :type 'a)] (apply (+ :at ['a]) x x))
                                    :type (fn ['a] 'a) :variables ['a] :constraints [(Arith 'a)])

This is Hindley-Milner inference with constraints, from left to right. The rules make demands, which
the solver meets at once or keeps until more is known. In the order in which to read them:

    solver/terms        types with unknowns, and mutability flags
           unifier      equality and copy compatibility
           slots        written types, and the demands to assign, copy and alias
           members      what a selection means
           constraints  the demands that wait: traits, `tyfn`, and selections from unknown types
           schemes      generalisation and instantiation
           defaults     types for what is left open
           export       terms as types again
    rules/ context      what is known inside one top-level form
           holes        how types that are not final yet get into immutable nodes
           places, bindings, data, expressions, items, instances
                        the typing rules

Mutability is checked here. Afterwards only the type of a global keeps its `mutable`s, and the
arguments of a scheme or a trait if these can decide between two instances.
"""

from languages.bitc import declarations as d
from languages.bitc.resolved.directory import directory_of
from languages.bitc.resolved.leg_fields import WITH_LEG_FIELDS
from languages.bitc.typed.typed import TYPED
from nanopass import Pass, located, replace
from passes.bitc.inference.rules.items import Items


class InferTypes(Pass, source=WITH_LEG_FIELDS, target=TYPED):
    def run(self, program: d.Program) -> d.Program:
        self.items = Items(directory_of(program), self.options.word_size)
        units = [
            replace(unit, items=[self.item(item, unit) for item in unit.items])
            for unit in program.units
        ]
        return replace(program, units=units)

    @located
    def item(self, item: d.Item, unit: d.Unit) -> d.Item:
        match item:
            case d.Define():
                return self.items.define(item, unit)
            case d.Proclaim():
                return self.items.proclaim(item, unit)
            case d.Instance():
                return self.items.instance(item, unit)
            case d.Theorem():
                return self.items.theorem(item, unit)
            case d.Trait():
                self.items.trait(item, unit)
            case d.Data():
                self.items.data(item, unit)
        return item
