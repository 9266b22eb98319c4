"""Bind with `let` what a `letrec` does not need to bind.

    letrec n = read(); f = lambda() f() + n; g = lambda() 0 in e
        =>    let n = read() in letrec f = ...; g = ... in e

    letrec g = lambda() 0 in e    =>    let g = lambda() 0 in e

What is left is generalised as one group, and only if all of it is values, so a call in the group
would make its functions monomorphic. Making a lambda has no effect, so the order stays the same.
"""

from collections import Counter

from languages.bitc.declarations import Define
from languages.bitc.expressions import Expr, Lambda, Let, LetRec, Var, unqualified
from languages.bitc.resolved.leg_fields import WITH_LEG_FIELDS
from nanopass import Pass, contains, rule, top_down


class SplitLetrec(Pass, source=WITH_LEG_FIELDS):
    def __init__(self) -> None:
        self.uses = Counter[str]()  # so far

    @top_down
    def definition(self, definition: Define) -> Define:
        return self.descend(definition) if contains(definition, LetRec) else definition

    @rule
    def use(self, e: Var) -> Expr:
        self.uses[e.name] += 1
        return e

    @top_down
    def group(self, e: LetRec) -> Expr:
        bindings, recursive = [], set()
        for binding in e.bindings:
            before = [self.uses[each.name] for each in e.bindings]
            bindings.append(self.rewrite(binding))
            if before != [self.uses[each.name] for each in e.bindings]:
                recursive.add(binding.name)
        body = self.rewrite(e.body)
        if not recursive:
            return Let(bindings, body)
        functions = [each for each in bindings if isinstance(unqualified(each.value), Lambda)]
        others = [each for each in bindings if not isinstance(unqualified(each.value), Lambda)]
        if not others or any(each.name in recursive for each in others):
            return LetRec(bindings, body)
        return Let(others, LetRec(functions, body))
