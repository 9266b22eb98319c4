"""Make one copy of each polymorphic local binding for each way in which it is used.

    let same = lambda(x : 'a) x in (same(1 : int32), same(true))
        =>    let same = lambda(x : int32) x; same.1 = lambda(x.1 : bool) x.1 in
              (same(1 : int32), same.1(true))

Only values are polymorphic, and making a value has no effect, so a binding that is not used can go.
"""

from dataclasses import dataclass, field

from languages.bitc import expressions as x
from languages.bitc.declarations import Define, Theorem
from languages.bitc.typed.monomorphic_locals import MONOMORPHIC_LOCALS
from languages.bitc.typed.typed import TYPED
from languages.bitc.types import Type
from nanopass import Pass, Rejection, find, rename_bound, replace, top_down
from passes.bitc.limits import MAX_COPIES
from passes.bitc.specialise.substitution import Substitution

Types = tuple[Type, ...]


@dataclass
class Polymorphic:
    binding: x.Binding
    requests: list[tuple["Polymorphic", Types]]  # for copies, shared by the bindings of one form
    names: dict[Types, str] = field(default_factory=dict)  # of its copies


class CopyPolymorphicLocals(Pass, source=TYPED, target=MONOMORPHIC_LOCALS):
    def __init__(self) -> None:
        self.polymorphic: dict[str, Polymorphic] = {}
        self.substitution = Substitution({})  # for the copies being made
        self.extra_copies = 0

    @top_down
    def definition(self, item: Define | Theorem) -> Define | Theorem:
        is_polymorphic = any(binding.variables for binding in find(item, x.Binding))
        return self.descend(item) if is_polymorphic else item

    @top_down
    def type_(self, type_: Type) -> Type:
        return self.substitution.apply(type_) if self.substitution.types else type_

    @top_down
    def let(self, e: x.Let | x.LetRec) -> x.Expr:
        if not any(binding.variables for binding in e.bindings):
            return self.descend(e)
        requests: list[tuple[Polymorphic, Types]] = []
        for binding in e.bindings:
            if binding.variables:
                self.polymorphic[binding.name] = Polymorphic(binding, requests)
        body = self.rewrite(e.body)
        made = {each.name: [] if each.variables else [self.rewrite(each)] for each in e.bindings}
        for original, at in requests:  # in a letrec, a copy may ask for more
            made[original.binding.name].append(self.copy(original, at))
        bindings = [copy for copies in made.values() for copy in copies]
        return replace(e, bindings=bindings, body=body) if bindings else body

    @top_down
    def use(self, e: x.Var) -> x.Expr:
        if not e.at:
            return e
        original = self.polymorphic[e.name]
        at = self.rewrite_all(e.at)
        if at not in original.names:
            original.names[at] = self.fresh(e.name) if original.names else e.name
            original.requests.append((original, at))
        return x.Var(original.names[at])

    def copy(self, original: Polymorphic, at: Types) -> x.Binding:
        binding, name = original.binding, original.names[at]
        if name != binding.name:
            self.extra_copies += 1
            if self.extra_copies > MAX_COPIES:
                raise Rejection(f"local definitions need more than {MAX_COPIES:,} copies")
            binding = replace(binding, name=name, value=rename_bound(binding.value, self.fresh))
        outer, own = self.substitution, dict(zip(binding.variables, at, strict=True))
        self.substitution = Substitution({**outer.types, **own})
        copy = self.rewrite(replace(binding, variables=(), constraints=()))
        self.substitution = outer
        return copy
