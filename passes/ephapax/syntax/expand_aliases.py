"""Replace each written type by the type that it stands for.

    type Label = String@r
    fn f(x: (Label, i32)): ...    =>    fn f(x: (String@r, I32)): ...

Types are compared by structure, and from here on equal types are one object. An alias is only text,
so its `r` is whichever region has that name where the alias is used.
"""

from languages.ephapax import types as t
from languages.ephapax import written_types as w
from languages.ephapax.forms import Alias, Declaration, Program
from languages.ephapax.stages.declared import DECLARED
from languages.ephapax.stages.expanded import EXPANDED
from nanopass import Note, Pass, Rejection, did_you_mean, rule, top_down


class ExpandAliases(Pass, source=DECLARED, target=EXPANDED):
    @top_down
    def program(self, program: Program) -> Program:
        self.aliases = {alias.name: alias for alias in program.aliases}
        self.meanings = dict(t.BASE_TYPES)
        self.started: set[str] = set()
        return self.descend(program)

    @top_down
    def alias(self, alias: Alias) -> list[Declaration]:
        self.meaning(alias.name)  # even an unused alias must make sense
        return []

    @top_down
    def name(self, type_: w.TypeName) -> t.Type:
        return self.meaning(type_.name)

    def meaning(self, name: str) -> t.Type:
        if name in self.meanings:
            return self.meanings[name]
        if name not in self.aliases:
            known = [*t.BASE_TYPES, *self.aliases]
            raise Rejection(f"there is no type named '{name}'{did_you_mean(name, known)}")
        if name in self.started:
            note = Note(f"'{name}' is declared here", self.aliases[name].span)
            raise Rejection(f"the type '{name}' is defined in terms of itself", notes=[note])
        self.started.add(name)
        self.meanings[name] = self.rewrite(self.aliases[name].type)
        return self.meanings[name]

    @rule
    def string(self, type_: w.WrittenString) -> t.Type:
        return t.StringType(type_.region)

    @rule
    def pair(self, type_: w.WrittenPair) -> t.Type:
        return t.within_limit(t.PairType(type_.first, type_.second))

    @rule
    def sum(self, type_: w.WrittenSum) -> t.Type:
        return t.within_limit(t.SumType(type_.left, type_.right))

    @rule
    def function(self, type_: w.WrittenFunction) -> t.Type:
        return t.within_limit(t.FunctionType(type_.param, type_.result))

    @rule
    def borrow(self, type_: w.WrittenBorrow) -> t.Type:
        return t.BorrowType(type_.target)

    @rule
    def region(self, type_: w.WrittenRegion) -> t.Type:
        return type_.body
