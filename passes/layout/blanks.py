"""Find the mutable variables that may be copied while still blank. Low wants those set first."""

from collections.abc import Sequence

from languages.core import forms as f
from languages.core.flow import JUMPS, bodies_of, expressions_of
from nanopass import contains, find

Blanks = frozenset[str]


def read_while_blank(function: f.Function) -> set[str]:
    search = _Search()
    if contains(function, f.Declare):
        search.body(function.body, frozenset())
    return search.found


class _Search:
    MOST_TRACKED = 64  # keeps the sets small; the variables beyond it are simply set

    def __init__(self) -> None:
        self.found: set[str] = set()
        self.at_breaks: dict[str, Blanks] = {}

    def body(self, statements: Sequence[f.Stmt], blanks: Blanks) -> Blanks:
        """Those that may still be blank at the end, given those that may be at the start."""
        for s in statements:
            if isinstance(s, f.Declare):
                if len(blanks) < self.MOST_TRACKED:
                    blanks |= {s.name}
                else:
                    self.found.add(s.name)
            elif isinstance(s, f.Assign) and isinstance(s.place, f.Var):
                blanks = self.read([s.value], blanks) - {s.place.name}
            else:
                blanks = self.statement(s, self.read(expressions_of(s), blanks))
        return blanks

    def statement(self, s: f.Stmt, blanks: Blanks) -> Blanks:
        if isinstance(s, f.Break):
            self.at_breaks[s.label] = blanks.union(self.at_breaks.get(s.label, ()))
        if isinstance(s, JUMPS):
            return frozenset()
        ends = [self.body(body, blanks) for body in bodies_of(s)]
        if isinstance(s, f.Block | f.Loop):
            ends.append(self.at_breaks.get(s.label, frozenset()))
        return blanks & frozenset().union(*ends) if ends else blanks

    def read(self, expressions: Sequence[f.Expr], blanks: Blanks) -> Blanks:
        if not blanks:
            return blanks
        names = blanks.intersection(e.name for e in find(expressions, f.Var))
        self.found |= names
        return blanks - names
