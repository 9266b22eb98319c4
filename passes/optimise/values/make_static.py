"""Build a cell at compile time, if it holds constants and nobody could tell.

    (let leaf (ref Tree) (new (construct Tree Leaf)))    =>    (let leaf (ref Tree)
                                                                 (static (construct Tree Leaf)))

A program could tell by writing to the cell or by comparing refs, so this is done only for the types
with which it does neither. Constant lists become static cell by cell, from their ends.
"""

from collections import Counter

from languages.core import forms as f
from languages.core.boxed import BOXED
from languages.core.checker.expressions import can_be_static
from languages.core.type_of import Types
from languages.core.types import RefType, Type
from nanopass import Node, Pass, contains, find, replace, top_down


class MakeStatic(Pass, source=BOXED):
    @top_down
    def program(self, program: f.Program) -> f.Program:
        if not contains(program, f.New):
            return program
        self.observed = {type_ for each in program.functions for type_ in _observed(program, each)}
        return self.descend(program)

    @top_down
    def function(self, function: f.Function) -> f.Function:
        if not contains(function, f.New):
            return function
        self.uses = Counter(e.name for e in find(function, f.Var))
        self.statics: dict[str, f.Static] = {}
        return self.descend(function)

    @top_down
    def definition(self, s: f.Let) -> f.Stmt | list[f.Stmt]:
        s = self.descend(s)
        if not isinstance(s.value, f.New) or s.type in self.observed or s.value.region:
            return s
        value = s.value.value
        if not can_be_static(value):
            return s
        if self.uses[s.name] != 1:  # repeating it could double the text at each level
            return replace(s, value=f.Static(value))
        self.statics[s.name] = f.Static(value)
        return []

    @top_down
    def variable(self, e: f.Var) -> f.Expr:
        return self.statics.get(e.name, e)


def _observed(program: f.Program, function: f.Function) -> list[Type]:
    """The types of the refs that the function writes through, lends or compares."""
    types = Types(program, function)
    users: tuple[type[Node], ...] = (f.Assign, f.AddressOf, f.SliceOf, f.Primitive)
    refs: list[f.Expr] = []
    for user in find(function, *users):
        if isinstance(user, f.Primitive):
            refs += user.operands[:1] if user.operator in f.COMPARISONS else ()
        elif isinstance(user, f.Assign | f.AddressOf | f.SliceOf):
            root = types.root(user.place)
            refs += [root.pointer] if isinstance(root, f.Deref) else []
    return [type_ for type_ in map(types.of, refs) if isinstance(type_, RefType)]
