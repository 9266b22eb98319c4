"""Check that a linear variable is alive for as long as it is borrowed.

    drop(s); String.len(&s)     error: 's' is borrowed after it is consumed
    f(&s, s)                    error: 's' is consumed while it is borrowed
    f(String.len(&s), s)        accepted: the loan ended with `String.len`

A loan lasts to the end of the block that names it, or of the chain of calls that it is passed to.
`check-borrows` has made sure that a borrow stands nowhere else.
"""

from languages.ephapax import forms as f
from languages.ephapax.stages.checked import CHECKED
from languages.wording import written_name
from nanopass import Check, Node, Note, Rejection, contains, top_down


class CheckLoans(Check, source=CHECKED):
    @top_down
    def function(self, function: f.Function) -> Node:
        self.linear: set[str] = set()
        self.consumed: dict[str, f.Local] = {}
        self.loans: dict[str, f.Borrow] = {}  # each variable's longest-lasting one
        return self.descend(function) if contains(function, f.Borrow) else function

    @top_down
    def variable(self, variable: f.Variable) -> Node:
        if variable.linear:
            self.linear.add(variable.name)
        return variable

    @top_down
    def use(self, use: f.Local) -> Node:
        if use.name in self.linear:
            if use.name in self.loans:
                raise Rejection(
                    f"'{written_name(use.name)}' is consumed while it is borrowed",
                    notes=[Note("this borrow is still in force", self.loans[use.name].span)],
                )
            self.consumed[use.name] = use
        return use

    @top_down
    def borrow(self, borrow: f.Borrow) -> Node:
        if borrow.name in self.consumed:
            raise Rejection(
                f"'{written_name(borrow.name)}' is borrowed after it is consumed",
                notes=[Note("it is consumed here", self.consumed[borrow.name].span)],
            )
        self.loans.setdefault(borrow.name, borrow)
        return borrow

    @top_down
    def borrower(self, e: f.Block | f.Apply | f.BuiltinCall) -> Node:
        outer = len(self.loans)
        self.descend(e)
        while len(self.loans) > outer:
            self.loans.popitem()
        return e

    @top_down
    def conditional(self, e: f.If | f.Case) -> Node:
        subject, first, second = e.children()
        self.rewrite(subject)
        before = len(self.consumed)
        self.rewrite(first)
        while len(self.consumed) > before:
            self.consumed.popitem()
        self.rewrite(second)  # it consumes the same variables, as `check-linearity` has shown
        return e
