"""Move a variable into a cell if a closure shares it or its address is taken.

    (declare n i32)                            (let n (ref i32) (new (blank i32)))
    (let f ... (lambda [] unit          =>     (let f ... (lambda [] unit
      (assign n (i32 1)) ...))                   (assign (deref n) (i32 1)) ...))

The variables that remain are private to one function, so closures can copy them and registers can
hold them. Region inference puts most of the new cells back on the stack.
"""

from languages.core import forms as f
from languages.core.boxed import BOXED, shared_variables
from languages.core.tail_calls import WITH_TAIL_CALLS
from languages.core.type_of import Types
from languages.core.types import ArrayType, RefType, Type
from nanopass import find, replace, top_down
from passes.core.core_pass import CorePass


class BoxVariables(CorePass, source=WITH_TAIL_CALLS, target=BOXED):
    @top_down
    def function(self, function: f.Function) -> f.Function:
        shared = shared_variables(self.whole, function)
        if not shared:
            return function
        self.types = Types(self.whole, function)
        # Parameters and recursive closures are immutable, so `address` can lend a copy instead.
        bound_together = [let for group in find(function, f.LetRec) for let in group.bindings]
        lent = {param.name for param in find(function, f.Param)}
        lent |= {let.name for let in bound_together}
        self.boxed = set(shared) - lent
        self.before: list[f.Stmt] = []
        return self.descend(function)

    @top_down
    def statement(self, s: f.Stmt) -> list[f.Stmt]:
        outer, self.before = self.before, []
        if isinstance(s, f.Assign):
            s = replace(s, place=self.place(s.place), value=self.rewrite(s.value))
        else:
            s = self.descend(s)
        if isinstance(s, f.Let | f.Declare) and s.name in self.boxed:
            value = f.Blank(s.type) if isinstance(s, f.Declare) else s.value
            if not isinstance(value, f.Atom | f.Construct | f.ArrayOf):
                value = self.named(value, s.type)
            s = f.Let(s.name, RefType(s.type), f.New(value))
        before, self.before = self.before, outer
        return [*before, s]

    @top_down
    def variable(self, e: f.Var) -> f.Expr:
        return self.named(f.Deref(e), self.types.of(e)) if e.name in self.boxed else e

    @top_down
    def part(self, e: f.Field | f.Element) -> f.Expr:
        return self.place(e)

    @top_down
    def address(self, e: f.AddressOf | f.SliceOf) -> f.Expr:
        return replace(e, place=self.place(e.place, lending=True))

    def place(self, e: f.Expr, lending: bool = False) -> f.Expr:
        match e:
            case f.Var() if e.name in self.boxed:
                return f.Deref(e)
            case f.Var() if lending:
                return f.Deref(self.named(f.New(e), RefType(self.types.of(e))))
            case f.Field():
                return replace(e, subject=self.place(e.subject, lending))
            case f.Element() if isinstance(self.types.of(e.subject), ArrayType):
                subject = self.place(e.subject, lending)
                return replace(e, subject=subject, index=self.rewrite(e.index))
        return self.descend(e)

    def named(self, value: f.Expr, type_: Type) -> f.Var:
        name = self.fresh()
        self.before.append(f.Let(name, type_, value))
        return f.Var(name)
