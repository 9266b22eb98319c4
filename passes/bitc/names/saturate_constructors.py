"""Make every use of a constructor one that gives it all its arguments.

    cons(1, nil)       =>    (construct cons [1 (construct nil [])])
    map(some, xs)      =>    map(lambda(value.1) (construct some [value.1]), xs)

A constructor is then no longer a kind of function, and the value restriction can tell them apart.
"""

from languages.bitc import expressions as x
from languages.bitc.declarations import Kind, Program
from languages.bitc.display import show_name
from languages.bitc.late_forms import Construct, Global
from languages.bitc.resolved.complete_instances import COMPLETE_INSTANCES
from languages.bitc.resolved.directory import directory_of
from languages.bitc.resolved.saturated import SATURATED
from languages.wording import counted
from nanopass import Pass, Rejection, top_down


class SaturateConstructors(Pass, source=COMPLETE_INSTANCES, target=SATURATED):
    @top_down
    def program(self, program: Program) -> Program:
        self.directory = directory_of(program)
        return self.descend(program)

    @top_down
    def call(self, e: x.Apply) -> x.Expr:
        if not (isinstance(e.function, Global) and e.function.name in self.directory.owners):
            return self.descend(e)
        name = e.function.name
        if self.is_constant(name) and self.directory.owners[name].kind is Kind.UNION:
            raise Rejection(f"'{show_name(name)}' has no fields, so it is a value, not a function")
        count = self.directory.arity(name)
        if len(e.arguments) != count:
            wanted = counted(count, "argument")
            raise Rejection(f"'{show_name(name)}' takes {wanted}, but has {len(e.arguments)}")
        return Construct(name, self.rewrite_all(e.arguments))

    @top_down
    def mention(self, e: Global) -> x.Expr:
        if e.name not in self.directory.owners:
            return e
        if self.is_constant(e.name):
            return Construct(e.name, [])
        names = [self.fresh("value") for _ in range(self.directory.arity(e.name))]
        return x.Lambda([x.Param(n) for n in names], Construct(e.name, [x.Var(n) for n in names]))

    def is_constant(self, name: str) -> bool:
        data = self.directory.owners[name]
        return data.kind in (Kind.UNION, Kind.EXCEPTION) and not data.constructor[name].fields
