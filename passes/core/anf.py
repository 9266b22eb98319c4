"""Name every intermediate value, and turn expressions that branch into statements.

    (return (add (call f x)                  (let t.1 i32 (call f x))
                 (cond i32 c a b)))    =>    (declare t.2 i32)
                                             (if c [(assign t.2 a)] [(assign t.2 b)])
                                             (let t.3 i32 (add t.1 t.2))
                                             (return t.3)

The order of evaluation is now the order of statements, and each does one small thing.
"""

from collections.abc import Callable, Sequence

from languages.core import forms as f
from languages.core.anf import ANF
from languages.core.direct_returns import DIRECT_RETURNS
from languages.core.flow import bodies_of, with_bodies
from languages.core.type_of import Types
from languages.core.types import UNIT, ArrayType
from nanopass import contains, located, replace, top_down
from passes.core.core_pass import CorePass

_NESTED = [f.Seq, f.Cond, f.Compute, f.Yield]


class Anf(CorePass, source=DIRECT_RETURNS, target=ANF, consumes=_NESTED):
    @top_down
    def function(self, function: f.Function) -> f.Function:
        self.types = Types(self.whole, function)
        self.destinations: dict[str, f.Var | None] = {}  # where each label's value goes
        self.output: list[f.Stmt] = []
        return replace(function, body=self.body(function.body))

    def collect(self, emit: Callable[[], object]) -> list[f.Stmt]:
        outer, self.output = self.output, []
        emit()
        inner, self.output = self.output, outer
        return inner

    def body(self, statements: Sequence[f.Stmt]) -> list[f.Stmt]:
        return self.collect(lambda: [self.statement(s) for s in statements])

    @located
    def statement(self, s: f.Stmt) -> None:
        match s:
            case f.Let():
                s = replace(s, value=self.simple(s.value))
            case f.Do():
                return self.send(s.value, None)
            case f.Yield():
                self.send(s.value, self.destinations[s.label])
                s = f.Break(s.label)
            case f.Assign(f.Var() as variable, value):
                return self.send(value, variable)
            case f.Assign():
                place = self.path(s.place, _may_assign(s.value))
                s = replace(s, place=place, value=self.atom(s.value))
            case f.Return(f.Call() | f.Apply()):
                s = replace(s, value=self.simple(s.value))
            case f.Return() | f.Throw():
                s = replace(s, value=self.atom(s.value))
            case f.If():
                s = replace(s, test=self.atom(s.test))
            case f.Switch():
                s = replace(s, subject=self.path(s.subject))
            case f.LetRec():
                bindings = [replace(let, value=self.simple(let.value)) for let in s.bindings]
                s = replace(s, bindings=bindings)
        s = with_bodies(s, [self.body(body) for body in bodies_of(s)])
        return self.output.append(s)

    @located
    def send(self, e: f.Expr, destination: f.Var | None) -> None:
        """Evaluate `e` into a mutable variable, or just for its effect."""
        e = self.after_statements(e)
        if isinstance(e, f.Cond):
            test, branches = self.atom(e.test), (e.then, e.otherwise)
            then = self.collect(lambda: self.send(branches[0], destination))
            otherwise = self.collect(lambda: self.send(branches[1], destination))
            self.output.append(f.If(test, then, otherwise))
        elif isinstance(e, f.Compute):
            self.destinations[e.label] = destination
            block = f.Block(e.label, self.body(e.body))
            self.output.append(block)
        elif destination:
            assignment = f.Assign(destination, self.atom(e))
            self.output.append(assignment)
        elif not isinstance(e := self.simple(e), f.Atom):
            self.output.append(f.Do(e))

    def after_statements(self, e: f.Expr) -> f.Expr:
        while isinstance(e, f.Seq):
            for statement in e.body:
                self.statement(statement)
            e = e.result
        return e

    @located
    def simple(self, e: f.Expr) -> f.Expr:
        """One operation on atoms."""
        match e := self.after_statements(e):
            case f.Atom():
                return e
            case f.Cond() | f.Compute() if e.type is UNIT:
                self.send(e, None)
                return f.Unit()
            case f.Cond() | f.Compute():
                result = f.Var(self.fresh())
                self.types.variables[result.name] = e.type
                self.output.append(f.Declare(result.name, e.type))
                self.send(e, result)
                return result
            case f.Deref() | f.Field() | f.Element():
                return self.path(e)
            case f.AddressOf() | f.SliceOf():
                return replace(e, place=self.path(e.place))
            case f.New(f.Construct() | f.ArrayOf()):
                return replace(e, value=self.simple(e.value))
            case f.Lambda():
                return replace(e, body=self.body(e.body))
        atoms = iter(self.atoms([part for part in e.children() if isinstance(part, f.Expr)]))
        return e.map_children(lambda part: next(atoms) if isinstance(part, f.Expr) else part)

    def atoms(self, operands: Sequence[f.Expr]) -> list[f.Expr]:
        last = max((i for i, e in enumerate(operands) if _may_assign(e)), default=0)
        return [self.atom(e, index < last) for index, e in enumerate(operands)]

    @located
    def atom(self, e: f.Expr, keep: bool = False) -> f.Expr:
        """With `keep`, a mutable variable is copied, since it may change before it is used."""
        return self.named(self.simple(e), keep)

    def named(self, e: f.Expr, keep: bool) -> f.Expr:
        may_change = keep and isinstance(e, f.Var) and e.name in self.types.mutable
        if isinstance(e, f.Atom) and not may_change:
            return e
        name = self.fresh()
        self.types.variables[name] = self.types.of(e)
        self.output.append(f.Let(name, self.types.variables[name], e))
        return f.Var(name)

    @located
    def path(self, e: f.Expr, keep: bool = False) -> f.Expr:
        """A place stays a place, so that one member is read or written, not the whole."""
        match e:
            case f.Var() | f.GlobalVar():
                return e
            case f.Deref():
                return replace(e, pointer=self.atom(e.pointer, keep))
            case f.Field():
                return replace(e, subject=self.path(e.subject, keep))
            case f.Element():
                keep_subject = keep or _may_assign(e.index)
                subject = self.path(e.subject, keep_subject)
                if not isinstance(self.types.of(subject), ArrayType):
                    subject = self.named(subject, keep_subject)
                return replace(e, subject=subject, index=self.atom(e.index, keep))
        return self.atom(e, keep)


def _may_assign(e: f.Expr) -> bool:
    return not isinstance(e, f.Atom) and contains(e, f.Assign, f.Call, f.Apply)
