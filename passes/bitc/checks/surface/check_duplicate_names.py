"""Refuse a name that one form binds twice.

    lambda(x, x) x    =>    error: 'x' is bound twice here

This covers parameters, `let`, `letrec`, `loop`, fields and type parameters. Nested forms may hide
each other's names, and the top level has its own rule in `resolve-globals`.
"""

from collections.abc import Iterable, Sequence

from languages.bitc import declarations as d
from languages.bitc import expressions as x
from languages.bitc.sugar import Loop, PatternLambda, PatternLet
from languages.bitc.surface.imported import IMPORTED
from nanopass import Check, Node, Note, Rejection, find, rule


class CheckDuplicateNames(Check, source=IMPORTED):
    @rule
    def function(self, e: x.Lambda | PatternLambda) -> x.Expr:
        _check_variables(e.params)
        return e

    @rule
    def let(self, e: x.Let | x.LetRec) -> x.Expr:
        _check_distinct((binding.name, binding) for binding in e.bindings)
        return e

    @rule
    def pattern_let(self, e: PatternLet) -> x.Expr:
        _check_variables([binding.pattern for binding in e.bindings])
        return e

    @rule
    def loop(self, e: Loop) -> x.Expr:
        _check_variables([stepper.variable for stepper in e.steppers])
        return e

    @rule
    def data(self, data: d.Data) -> d.Item:
        _check_distinct((name, data) for name in data.parameters)
        for fields in [each.fields for each in data.constructors] or [()]:
            _check_distinct((each.name, each) for each in (*fields, *data.methods) if each.name)
        return data

    @rule
    def trait(self, trait: d.Trait) -> d.Item:
        _check_distinct((name, trait) for name in trait.parameters)
        return trait


def _check_variables(patterns: Sequence[Node]) -> None:
    _check_distinct((param.name, param) for param in find(patterns, x.Param))


def _check_distinct(binders: Iterable[tuple[str, Node]]) -> None:
    seen: dict[str, Node] = {}
    for name, binder in binders:
        if name in seen and name != "_":
            notes = [] if seen[name] is binder else [Note("and here", seen[name].span)]
            raise Rejection(f"'{name}' is bound twice here", binder.span, notes)
        seen[name] = binder
