"""Write in the types that the program leaves out.

    var f = fun(n: int) { return n; };    =>    var f: func(int, int) = fun(n: int): int { ... };

A variable gets the type of its value. A function's result gets the type that its `fix` promises,
or else that of its first `return`. Nothing is compared yet, so that the next pass can report an
upward funarg as what it is, and not as a mismatch of types further on.
"""

from typing import TypeVar

from languages.f2c import forms as f
from languages.f2c.stages.annotated import ANNOTATED
from languages.f2c.stages.kernel import KERNEL
from languages.f2c.type_of import Types
from languages.f2c.types import OMITTED, Forall, FunctionType, Omitted, Type, instantiate
from nanopass import Pass, replace, rule, top_down

Code = TypeVar("Code", f.Function, f.Program)


class InferTypes(Pass, source=KERNEL, target=ANNOTATED, consumes=[Omitted]):
    @top_down
    def program(self, program: f.Program) -> f.Program:
        self.types = Types(program)
        return self.with_result(self.descend(program))

    @rule
    def declaration(self, s: f.Declare) -> f.Declare:
        return replace(s, type=self.variable_type(s, s.value))

    @top_down
    def let(self, e: f.Let) -> f.Let:
        value = self.rewrite(e.value)
        return f.Let(e.name, self.variable_type(e, value), value, self.rewrite(e.body))

    @top_down
    def fix(self, e: f.Fix) -> f.Fix:
        return replace(e, body=self.rewrite(promising(e.body, e.type)))

    @rule
    def function(self, e: f.Function) -> f.Function:
        return self.with_result(e)

    @rule
    def call(self, e: f.Call) -> f.Call:
        self.types.of(e)  # rejects what has no type, such as a call of an int
        return e

    @top_down
    def application(self, e: f.EffectApplication) -> f.Expr:
        whole = self.inside_run(e)
        self.types.of(whole)
        return whole

    def inside_run(self, e: f.Expr) -> f.Expr:
        """Go past the arguments of `f<x><y>`, which are typed together."""
        if isinstance(e, f.EffectApplication):
            return replace(e, abstraction=self.inside_run(e.abstraction))
        return self.rewrite(e)

    def variable_type(self, variable: f.Declare | f.Let, value: f.Expr | f.Call) -> Type:
        if variable.type is OMITTED:
            self.types.variables[variable.name] = self.types.of(value)
        return self.types.variables[variable.name]

    def with_result(self, code: Code) -> Code:
        if code.result is not OMITTED:
            return code
        ending = code.body.ending
        while isinstance(ending, f.If):
            ending = ending.then.ending
        assert isinstance(ending, f.Return | f.TailCall)
        return replace(code, result=self.types.of(ending.value))


def promising(e: f.Abstraction, promised: Type) -> f.Abstraction:
    """`e`, with the result type that `promised` has if it has none of its own."""
    match e, promised:
        case f.EffectAbstraction(name, body), Forall() as forall:
            return replace(e, body=promising(body, instantiate(forall, name)))
        case f.Function(result=Omitted()), FunctionType(result=result):
            return replace(e, result=result)
    return e
