"""Call top-level functions and primitives by name, and wrap them in a lambda where they are values.

    (apply (global f) x)       =>    (call f x)
    (apply (builtin add) x y)  =>    (add x y)
    (apply g (global f))       =>    (apply g (lambda [argument.1] (call f argument.1)))

So a function's code is never itself a closure, and calling it costs no more than in C.
"""

from collections.abc import Sequence

from languages.bitc import expressions as x
from languages.bitc.late_forms import Builtin, Call, Global, Operation, is_function, passed_on
from languages.bitc.monomorphic.direct_calls import DIRECT_CALLS
from languages.bitc.monomorphic.without_selections import WITHOUT_SELECTIONS
from nanopass import top_down
from passes.bitc.lowering.typed_pass import TypedPass


class CallDirectly(TypedPass, source=WITHOUT_SELECTIONS, target=DIRECT_CALLS):
    def is_known(self, e: Global | Builtin) -> bool:
        return isinstance(e, Builtin) or is_function(self.directory.defined[e.name])

    @top_down
    def call(self, e: x.Apply) -> x.Expr:
        if isinstance(e.function, Global | Builtin) and self.is_known(e.function):
            return _direct(e.function, self.rewrite_all(e.arguments))
        return self.descend(e)

    @top_down
    def value(self, e: Global | Builtin) -> x.Expr:
        if not self.is_known(e):
            return e
        types = self.type_of(e).arguments[:-1]
        params = [x.Param(self.fresh("argument"), type_) for type_ in types]
        return x.Lambda(params, _direct(e, [passed_on(param) for param in params]))


def _direct(function: Global | Builtin, arguments: Sequence[x.Expr]) -> x.Expr:
    if isinstance(function, Builtin):
        return Operation(function.primitive, function.at, arguments)
    return Call(function.name, arguments)
