"""Copy every mutable operand, whether or not a later one assigns it."""

from languages.core import forms as f
from languages.core.anf import ANF
from languages.core.direct_returns import DIRECT_RETURNS
from languages.core.flow import bodies_of, with_bodies
from languages.core.type_of import Types
from nanopass import Pass, replace, top_down


class Anf(Pass, source=DIRECT_RETURNS, target=ANF, consumes=[f.Seq, f.Cond, f.Compute, f.Yield]):
    @top_down
    def program(self, program: f.Program):
        self.whole = program
        return self.descend(program)

    @top_down
    def function(self, function: f.Function):
        self.types = Types(self.whole, function)
        self.results = {}
        return replace(function, body=self.body(function.body))

    def body(self, statements):
        output = []
        for s in statements:
            self.statement(s, output)
        return output

    def statement(self, s, output):
        match s:
            case f.Let() | f.Do() | f.Return(f.Call() | f.Apply()):
                s = replace(s, value=self.simple(s.value, output))
            case f.Return() | f.Assign() | f.Throw():
                s = replace(s, value=self.atom(s.value, output))
            case f.If():
                s = replace(s, test=self.atom(s.test, output))
            case f.Yield():
                self.statement(f.Assign(self.results[s.label], s.value), output)
                s = f.Break(s.label)
        output.append(with_bodies(s, [self.body(each) for each in bodies_of(s)]))

    def simple(self, e, output):
        match e:
            case f.Seq():
                output += self.body(e.body)
                return self.simple(e.result, output)
            case f.Cond():
                result = self.declare(e.type, output)
                then, otherwise = [f.Assign(result, e.then)], [f.Assign(result, e.otherwise)]
                self.statement(f.If(e.test, then, otherwise), output)
                return result
            case f.Compute():
                result = self.results[e.label] = self.declare(e.type, output)
                self.statement(f.Block(e.label, e.body), output)
                return result
            case f.Lambda():
                return replace(e, body=self.body(e.body))
        return e.map_children(lambda p: self.atom(p, output) if isinstance(p, f.Expr) else p)

    def atom(self, e, output):
        e = self.simple(e, output)
        is_mutable = isinstance(e, f.Var) and e.name in self.types.mutable
        if isinstance(e, f.Atom) and not is_mutable:
            return e
        name = self.fresh("v")
        self.types.variables[name] = self.types.of(e)
        output.append(f.Let(name, self.types.of(e), e))
        return f.Var(name)

    def declare(self, type_, output):
        name = self.fresh("result")
        self.types.variables[name] = type_
        output.append(f.Declare(name, type_))
        return f.Var(name)
