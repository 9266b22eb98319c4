"""Bind with `let` what a `letrec` does not need to bind.

    letrec n = read(); f = lambda() f() + n; g = lambda() 0 in e
        =>    let n = read() in letrec f = ...; g = ... in e

    letrec g = lambda() 0 in e    =>    let g = lambda() 0 in e

What is left is generalised as one group, and only if all of it is values, so a call in the group
would make its functions monomorphic. Making a lambda has no effect, so the order stays the same.
"""

from languages.bitc.expressions import Binding, Expr, Lambda, Let, LetRec, Var, unqualified
from languages.bitc.resolved.leg_fields import WITH_LEG_FIELDS
from nanopass import Pass, find, rule


class SplitLetrec(Pass, source=WITH_LEG_FIELDS):
    @rule
    def group(self, e: LetRec) -> Expr:
        names = {binding.name for binding in e.bindings}

        def is_recursive(binding: Binding) -> bool:
            return any(use.name in names for use in find(binding, Var))

        if not any(is_recursive(binding) for binding in e.bindings):
            return Let(e.bindings, e.body)
        functions = [each for each in e.bindings if isinstance(unqualified(each.value), Lambda)]
        others = [each for each in e.bindings if not isinstance(unqualified(each.value), Lambda)]
        if not others or any(is_recursive(binding) for binding in others):
            return e
        return Let(others, LetRec(functions, e.body))
