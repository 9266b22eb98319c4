"""Compute what depends only on known values, and take the branches that they decide."""

from languages.core import forms as f
from languages.core import types as t
from languages.core.arithmetic import compute, convert
from languages.core.boxed import BOXED
from nanopass import Pass, Trap, rule, top_down

Literal = f.Int | f.Float | f.Bool


class FoldConstants(Pass, source=BOXED):
    @top_down
    def function(self, function: f.Function) -> f.Function:
        return self.descend(function)

    @rule
    def primitive(self, e: f.Primitive) -> f.Expr:
        raise NotImplementedError("compute it if all its operands are literals")


def type_of(e: Literal) -> t.Type:
    return t.BOOL if isinstance(e, f.Bool) else e.type


def literal(type_: t.Type, value: float) -> Literal:
    if isinstance(type_, t.IntType):
        return f.Int(type_, int(value))
    return f.Float(type_, value) if isinstance(type_, t.FloatType) else f.Bool(bool(value))
