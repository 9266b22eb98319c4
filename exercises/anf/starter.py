"""Name every intermediate value, and turn expressions that branch into statements."""

from collections.abc import Sequence

from languages.core import forms as f
from languages.core.anf import ANF
from languages.core.direct_returns import DIRECT_RETURNS
from languages.core.flow import bodies_of, with_bodies
from languages.core.type_of import Types
from nanopass import Pass, replace, top_down


class Anf(Pass, source=DIRECT_RETURNS, target=ANF, consumes=[f.Seq, f.Cond, f.Compute, f.Yield]):
    @top_down
    def program(self, program: f.Program) -> f.Program:
        self.whole = program
        return self.descend(program)

    @top_down
    def function(self, function: f.Function) -> f.Function:
        self.types = Types(self.whole, function)
        return replace(function, body=self.body(function.body))

    def body(self, statements: Sequence[f.Stmt]) -> list[f.Stmt]:
        output: list[f.Stmt] = []
        for s in statements:
            self.statement(s, output)
        return output

    def statement(self, s: f.Stmt, output: list[f.Stmt]) -> None:
        """Append the statements that do what `s` does."""
        raise NotImplementedError(f"convert the statement {type(s).__name__}")

    def simple(self, e: f.Expr, output: list[f.Stmt]) -> f.Expr:
        """One operation on atoms, which gives the value of `e` after what this appends."""
        raise NotImplementedError(f"convert the expression {type(e).__name__}")

    def atom(self, e: f.Expr, output: list[f.Stmt]) -> f.Expr:
        """An atom that holds the value of `e` after what this appends."""
        raise NotImplementedError("name the value")
