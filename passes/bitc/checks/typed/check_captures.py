"""Check that no lambda captures a `ByRef` or an `ArrayRef`.

    def later(n : ByRef int32) = lambda() n    =>    error

The closure could outlive the storage that the alias points to. This follows inference because the
parameter of a declared function may take its `ByRef` from the declaration.
"""

from languages.bitc import expressions as x
from languages.bitc.declarations import Define, Theorem
from languages.bitc.display import show_name
from languages.bitc.typed.typed import TYPED
from languages.bitc.types import ALIASING
from nanopass import Check, Rejection, find, top_down


class CheckCaptures(Check, source=TYPED):
    @top_down
    def definition(self, item: Define | Theorem) -> Define | Theorem:
        binders = [each for each in find(item, x.Param, x.Binding) if isinstance(each, _BINDERS)]
        aliases = {each.name: each.type.name for each in binders if each.type.name in ALIASING}
        for function in find(item, x.Lambda) if aliases else ():
            inside = find([*function.params, function.body], *_BINDERS, x.Var, skip=x.Lambda)
            own = {each.name for each in inside if isinstance(each, _BINDERS)}
            for use in inside:
                if isinstance(use, x.Var) and use.name in aliases and use.name not in own:
                    problem = f"'{show_name(use.name)}' is declared {aliases[use.name]}"
                    raise Rejection(f"{problem}, so a lambda cannot capture it", use.span)
        return item


_BINDERS = (x.Param, x.Binding)
