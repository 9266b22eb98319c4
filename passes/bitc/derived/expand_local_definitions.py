"""Rewrite each local `def` as a `let` or `letrec` around the rest of its block.

    { def x = 1; def f(y) = x + y; f(2) }    =>    let x = 1 in
                                                   letrec f = lambda(y) x + y in f(2)

So a later definition hides an earlier one, and only a function sees its own name.
"""

from languages.bitc.derived.without_local_definitions import WITHOUT_LOCAL_DEFINITIONS
from languages.bitc.derived.without_tuples import WITHOUT_TUPLES
from languages.bitc.expressions import Begin, Binding, Expr, Let, LetRec, begin
from languages.bitc.sugar import LocalDefine
from nanopass import Pass, at, rule


class ExpandLocalDefinitions(
    Pass, source=WITHOUT_TUPLES, target=WITHOUT_LOCAL_DEFINITIONS, consumes=[LocalDefine]
):
    @rule
    def block(self, e: Begin) -> Expr:
        if not any(isinstance(form, LocalDefine) for form in e.effects):
            return e
        rest = [e.result]  # the forms that follow, last first
        for form in reversed(e.effects):
            if isinstance(form, LocalDefine):
                with at(form.span):
                    let = LetRec if form.recursive else Let
                    rest = [let([Binding(form.name, form.value, form.type)], begin(rest[::-1]))]
            else:
                rest.append(form)
        return begin(rest[::-1])
