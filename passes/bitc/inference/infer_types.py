"""Infer every type, check mutability, and write the types into the program.

    def twice(x) = x + x    =>    (def twice (lambda [(param x :type 'a)] (apply (+ :at ['a]) x x))
                                    :type (fn ['a] 'a) :variables ['a] :constraints [(Arith 'a)])

This is Hindley-Milner inference with constraints, from left to right. Each job has a module:

    terms        types with unknowns, and mutability flags
    unifier      equality and copy compatibility
    conversion   written types to terms, and back, for the program and for errors
    constraints  traits, `tyfn`, and selections from types that are not known yet
    schemes      generalisation, instantiation and defaulting
    bindings, data_rules, rules, items
                 the typing rules of binders, places and data, other forms, and the top level
    holes        how types that are not final yet get into immutable nodes

Mutability is checked here and matters no further, so only a top-level type keeps its `mutable`s.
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
