"""Make one copy of each polymorphic local binding for each way in which it is used.

    let same = lambda(x : 'a) x in (same(1 : int32), same(true))
        =>    let same = lambda(x : int32) x; same.1 = lambda(x.1 : bool) x.1 in
              (same(1 : int32), same.1(true))

Only values are polymorphic, and making a value has no effect, so a binding that is not used can go.
"""

from collections.abc import Sequence

from languages.bitc import expressions as x
from languages.bitc.declarations import Define, Theorem
from languages.bitc.typed.monomorphic_locals import MONOMORPHIC_LOCALS
from languages.bitc.typed.typed import TYPED
from languages.bitc.types import Type, TypeVariable, erased
from nanopass import Pass, Rejection, find, rename_bound, replace, top_down
from passes.bitc.specialise.limits import MAX_COPIES, check_size

Types = tuple[Type, ...]


class CopyPolymorphicLocals(Pass, source=TYPED, target=MONOMORPHIC_LOCALS):
    def __init__(self) -> None:
        # For each polymorphic name in scope: its group, and its name at each choice of types.
        self.groups: dict[str, tuple[Sequence[x.Binding], dict[Types, dict[str, str]]]] = {}
        self.types: dict[str, Type] = {}  # what type variables stand for in the copies being made
        self.extra_copies = 0

    @top_down
    def definition(self, item: Define | Theorem) -> Define | Theorem:
        self.types = {}
        is_polymorphic = any(binding.variables for binding in find(item, x.Binding))
        return self.descend(item) if is_polymorphic else item

    @top_down
    def variable(self, type_: TypeVariable) -> Type:
        return self.types.get(type_.name, type_)

    @top_down
    def let(self, e: x.Let | x.LetRec) -> x.Expr:
        if not any(binding.variables for binding in e.bindings):
            return self.descend(e)
        groups = [e.bindings] if isinstance(e, x.LetRec) else [[each] for each in e.bindings]
        for group in groups:
            if group[0].variables:
                self.groups |= dict.fromkeys([each.name for each in group], (group, {}))
        body = self.rewrite(e.body)
        bindings = [copy for group in groups for copy in self.copies(group)]
        return replace(e, bindings=bindings, body=body) if bindings else body

    @top_down
    def use(self, e: x.Var) -> x.Expr:
        if not e.at:
            return e
        group, copies = self.groups[e.name]
        at = tuple(check_size(erased(each)) for each in self.rewrite_all(e.at))
        if at not in copies:
            copies[at] = {
                each.name: self.fresh(each.name) if copies else each.name for each in group
            }
        return x.Var(copies[at][e.name])

    def copies(self, group: Sequence[x.Binding]) -> list[x.Binding]:
        if not group[0].variables:
            return [self.rewrite(binding) for binding in group]
        results = []
        for number, (at, names) in enumerate(list(self.groups[group[0].name][1].items())):
            self.extra_copies += bool(number)
            if self.extra_copies > MAX_COPIES:
                raise Rejection(f"local definitions need more than {MAX_COPIES:,} copies")
            self.types.update(zip(group[0].variables, at, strict=True))
            for binding in group:
                value = rename_bound(binding.value, self.fresh) if number else binding.value
                copy = replace(binding, name=names[binding.name], variables=(), constraints=())
                results.append(self.rewrite(replace(copy, value=value)))
        return results
