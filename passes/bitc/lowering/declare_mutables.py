"""Mark the bindings whose own storage is written, and copy the parameters whose storage is.

    lambda(n) { n := n + 1; n }    =>    lambda(n.1) let n = n.1 :mutable in { n := n + 1; n }

Assigning through a pointer, as in `v[0] := 1`, leaves the variable itself as it was. Core wants to
know the difference, since an immutable variable can be copied into closures and registers.
"""

from collections.abc import Sequence

from languages.bitc import expressions as x
from languages.bitc import late_forms as late
from languages.bitc.declarations import Define
from languages.bitc.monomorphic.declared_mutables import DECLARED_MUTABLES
from languages.bitc.monomorphic.recursive_lambdas import RECURSIVE_LAMBDAS
from languages.bitc.monomorphic.storage import written_variables
from nanopass import replace, rule, top_down
from passes.bitc.lowering.typed_pass import TypedPass


class DeclareMutables(TypedPass, source=RECURSIVE_LAMBDAS, target=DECLARED_MUTABLES):
    @top_down
    def definition(self, definition: Define) -> Define:
        self.written = written_variables(definition, self.directory)
        return self.descend(definition) if self.written else definition

    @rule
    def binding(self, binding: x.Binding) -> x.Binding:
        return replace(binding, mutable=binding.name in self.written)

    @rule
    def function(self, e: x.Lambda) -> x.Expr:
        params, copies = self.copied(e.params)
        return replace(e, params=params, body=x.Let(copies, e.body)) if copies else e

    @rule
    def try_(self, e: late.Try) -> x.Expr:
        (caught,), copies = self.copied([e.caught])
        return replace(e, caught=caught, handler=x.Let(copies, e.handler)) if copies else e

    @rule
    def switch(self, e: x.Switch) -> x.Expr:
        if e.variable.name not in self.written:
            return e
        copy = x.Binding(e.variable.name, e.subject, e.variable.type, mutable=True)
        variable = replace(e.variable, name=self.fresh(e.variable.name))
        return x.Let([copy], replace(e, variable=variable, subject=x.Var(copy.name)))

    def copied(self, params: Sequence[x.Param]) -> tuple[list[x.Param], list[x.Binding]]:
        results, copies = [], []
        for param in params:
            if param.name in self.written:
                original, param = param, replace(param, name=self.fresh(param.name))
                copies.append(x.Binding(original.name, x.Var(param.name), param.type, mutable=True))
            results.append(param)
        return results, copies
