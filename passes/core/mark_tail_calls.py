"""Turn each returned call into a tail call, unless this function's frame must outlast it.

    (return (call f x))    =>    (tail-call (call f x))

The frame must stay inside a `try` body or a written region, and when the callee gets the address of
one of its variables. Deciding this once, here, lets every later pass keep tail calls as they are.
"""

from languages.core import forms as f
from languages.core.anf import ANF
from languages.core.late_forms import TailCall
from languages.core.tail_calls import WITH_TAIL_CALLS
from languages.core.type_of import Types
from languages.core.types import is_second_class
from nanopass import find, replace, top_down
from passes.core.core_pass import CorePass


class MarkTailCalls(CorePass, source=ANF, target=WITH_TAIL_CALLS):
    @top_down
    def function(self, function: f.Function) -> f.Function:
        self.types = Types(self.whole, function)
        self.into_frame = self.addresses_into_frame(function)
        self.is_guarded = False
        return self.descend(function)

    @top_down
    def closure(self, e: f.Lambda) -> f.Expr:
        return replace(e, body=self.body(e, guarded=False))

    @top_down
    def region(self, s: f.Region) -> f.Stmt:
        return replace(s, body=self.body(s, guarded=True))

    @top_down
    def attempt(self, s: f.Try) -> f.Stmt:
        return replace(s, body=self.body(s, guarded=True), handler=self.rewrite_all(s.handler))

    def body(self, owner: f.Lambda | f.Region | f.Try, guarded: bool) -> tuple[f.Stmt, ...]:
        outer, self.is_guarded = self.is_guarded, guarded
        body = self.rewrite_all(owner.body)
        self.is_guarded = outer
        return body

    @top_down
    def return_(self, s: f.Return) -> list[f.Stmt]:
        call = s.value
        if not isinstance(call, f.Call | f.Apply):
            return [s]
        if self.is_guarded or any(e.name in self.into_frame for e in find(call, f.Var)):
            result = self.fresh("result")
            return [f.Let(result, self.types.of(call), call), f.Return(f.Var(result))]
        return [TailCall(call)]

    def addresses_into_frame(self, function: f.Function) -> set[str]:
        found = {name for name in self.types.mutable if is_second_class(self.types.variables[name])}
        for let in find(function, f.Let):
            if is_second_class(let.type) and (
                self.is_address_of_variable(let.value)
                or any(e.name in found for e in find(let.value, f.Var))
            ):
                found.add(let.name)
        return found

    def is_address_of_variable(self, e: f.Expr) -> bool:
        if not isinstance(e, f.AddressOf | f.SliceOf):
            return False
        return isinstance(self.types.root(e.place), f.Var)
