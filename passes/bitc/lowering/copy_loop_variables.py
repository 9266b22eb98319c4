"""Give each pass of a loop its own copy of the variables that a closure captures.

    (repeat loop [(i 0)] ... (lambda [] i) ...)
        =>    (repeat loop [(i.1 0)] (let [(i i.1)] ... (lambda [] i) ...))

In Core a loop's variables are assigned on each pass. Only a closure could tell that from BitC's
fresh variables, since nothing else outlives the pass.
"""

from languages.bitc import expressions as x
from languages.bitc.declarations import Define
from languages.bitc.late_forms import Repeat
from languages.bitc.monomorphic.declared_mutables import DECLARED_MUTABLES
from nanopass import Pass, contains, find, replace, rule, top_down


class CopyLoopVariables(Pass, source=DECLARED_MUTABLES):
    @top_down
    def definition(self, definition: Define) -> Define:
        return self.descend(definition) if contains(definition, Repeat) else definition

    @rule
    def loop(self, e: Repeat) -> x.Expr:
        lambdas = find(e.body, x.Lambda, skip=x.Lambda)
        captured = {use.name for use in find(lambdas, x.Var)}
        bindings, copies = [], []
        for binding in e.bindings:
            if binding.name in captured:
                name = self.fresh(binding.name)
                copies.append(replace(binding, value=x.Var(name)))
                binding = replace(binding, name=name, mutable=False)
            bindings.append(binding)
        return replace(e, bindings=bindings, body=x.Let(copies, e.body)) if copies else e
