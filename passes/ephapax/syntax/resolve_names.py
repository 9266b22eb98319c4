"""Decide whether each name is a variable, a function or a built-in.

    (apply print_i32 (apply f x))    =>    (print_i32 (apply (function-name f ?) x))

Variables shadow functions, which shadow built-ins. A built-in is no value: it can only be called.
"""

from languages.ephapax import forms as f
from languages.ephapax.builtins import BUILTIN_NAMED
from languages.ephapax.stages.resolved import RESOLVED
from languages.ephapax.stages.unique import UNIQUE
from languages.ephapax.types import INFERRED
from languages.wording import written_name
from nanopass import Note, Pass, Rejection, did_you_mean, find, free_names, top_down


class ResolveNames(Pass, source=UNIQUE, target=RESOLVED):
    @top_down
    def program(self, program: f.Program) -> f.Program:
        self.functions = program.function_named
        self.builtins = {n: each for n, each in BUILTIN_NAMED.items() if n not in self.functions}
        return self.descend(program)

    @top_down
    def function(self, function: f.Function) -> f.Function:
        self.current = function
        self.unbound = free_names(function)
        return self.descend(function)

    @top_down
    def application(self, e: f.Apply) -> f.Expr:
        match e.function:
            case f.Var(name) if name in self.unbound and name in self.builtins:
                return f.BuiltinCall(self.builtins[name], self.rewrite_all(e.arguments))
        return self.descend(e)

    @top_down
    def name(self, e: f.Var) -> f.Expr:
        if e.name not in self.unbound:
            return e
        if e.name in self.functions:
            return f.FunctionName(e.name, INFERRED)
        if e.name in self.builtins:
            raise Rejection(f"the built-in '{e.name}' is no value; call it, or wrap it in a 'fn'")
        raise self.unknown(e.name)

    @top_down
    def borrow(self, e: f.Borrow) -> f.Expr:
        if e.name not in self.unbound:
            return e
        if e.name in self.functions or e.name in self.builtins:
            raise Rejection(f"only a variable can be borrowed, and '{e.name}' is a function")
        raise self.unknown(e.name)

    def unknown(self, name: str) -> Rejection:
        variables = {written_name(each.name): each for each in find(self.current, f.Variable)}
        if name in variables:
            note = Note(f"the scope of this '{name}' does not reach there", variables[name].span)
            return Rejection(f"'{name}' is not in scope here", notes=[note])
        known = [*variables, *self.functions, *self.builtins]
        return Rejection(f"'{name}' is not defined{did_you_mean(name, known)}")
