"""Reject a type that would let a borrow be stored or returned.

    fn f(s: &String@r): I32            accepted
    fn f(s: (&String@r, I32)): I32     error: a borrow cannot be part of a pair

`&T` is only ever the whole type of a parameter, of a `let` or of an alias. This runs before aliases
are expanded, so that the error can point at the words that the user wrote.
"""

from languages.ephapax import written_types as w
from languages.ephapax.forms import Function, Inject, Program
from languages.ephapax.stages.declared import DECLARED
from languages.ephapax.types import Type
from nanopass import Check, Rejection, rule, top_down


class CheckBorrowTypes(Check, source=DECLARED):
    @top_down
    def program(self, program: Program) -> Program:
        self.aliases = {alias.name: alias.type for alias in program.aliases}
        self.alias_is_borrow: dict[str, bool] = {}
        return self.descend(program)

    @rule
    def result(self, node: Function | w.WrittenFunction) -> Function | Type:
        self.refuse(node.result, "returned from a function")
        return node

    @rule
    def pair(self, type_: w.WrittenPair) -> Type:
        self.refuse(type_.first, "part of a pair")
        self.refuse(type_.second, "part of a pair")
        return type_

    @rule
    def sum(self, type_: w.WrittenSum) -> Type:
        self.refuse(type_.left, "part of a sum")
        self.refuse(type_.right, "part of a sum")
        return type_

    @rule
    def injection(self, e: Inject) -> Inject:
        self.refuse(e.other, "part of a sum")
        return e

    @rule
    def borrow(self, type_: w.WrittenBorrow) -> Type:
        self.refuse(type_.target, "borrowed")
        return type_

    def refuse(self, type_: Type, role: str) -> None:
        if self.is_borrow(type_):
            raise Rejection(f"this is a borrow, which cannot be {role}", type_.span)

    def is_borrow(self, type_: Type) -> bool:
        match type_:
            case w.WrittenRegion():
                return self.is_borrow(type_.body)
            case w.TypeName(name) if name in self.aliases:
                if name not in self.alias_is_borrow:
                    self.alias_is_borrow[name] = False  # ends a cycle, which the next pass reports
                    self.alias_is_borrow[name] = self.is_borrow(self.aliases[name])
                return self.alias_is_borrow[name]
        return isinstance(type_, w.WrittenBorrow)
