"""Push each `return` down to the expressions that give its value.

    (return (cond i32 c (call f) (i32 0)))    =>    (if c [(return (call f))] [(return (i32 0))])

A call in tail position then stands right under a `return`, where it is easy to recognise.
"""

from languages.core.direct_returns import DIRECT_RETURNS
from languages.core.forms import Compute, Cond, Expr, Function, If, Return, Seq, Stmt, Yield
from languages.core.unique import UNIQUE_CORE
from nanopass import Pass, located, top_down


class SinkReturns(Pass, source=UNIQUE_CORE, target=DIRECT_RETURNS):
    @top_down
    def function(self, function: Function) -> Function:
        self.returned_labels: set[str] = set()
        return self.descend(function)

    @top_down
    def return_(self, s: Return) -> Stmt | list[Stmt]:
        if isinstance(s.value, Seq | Cond | Compute):
            return self.returning(s.value)
        return self.descend(s)

    @top_down
    def yield_(self, s: Yield) -> Stmt | list[Stmt]:
        return self.returning(s.value) if s.label in self.returned_labels else self.descend(s)

    @located
    def returning(self, e: Expr) -> list[Stmt]:
        before: list[Stmt] = []
        while isinstance(e, Seq):
            before += self.rewrite_all(e.body)
            e = e.result
        if isinstance(e, Cond):
            test = self.rewrite(e.test)
            return [*before, If(test, self.returning(e.then), self.returning(e.otherwise))]
        if isinstance(e, Compute):
            self.returned_labels.add(e.label)
            return [*before, *self.rewrite_all(e.body)]
        return [*before, Return(self.rewrite(e))]
