"""Bottom-up rules and one table, which leave the unused `let`s in place."""

from languages.core import forms as f
from languages.core import types as t
from languages.core.arithmetic import compute, convert
from languages.core.boxed import BOXED
from nanopass import Pass, Trap, rule, top_down

Literal = f.Int | f.Float | f.Bool


class FoldConstants(Pass, source=BOXED):
    @top_down
    def function(self, function: f.Function):
        self.known = {}
        return self.descend(function)

    @rule
    def let(self, s: f.Let):
        if isinstance(s.value, Literal):
            self.known[s.name] = s.value
        return s

    @rule
    def variable(self, e: f.Var):
        return self.known.get(e.name, e)

    @rule
    def primitive(self, e: f.Primitive):
        if not all(isinstance(each, Literal) for each in e.operands):
            return e
        type_ = type_of(e.operands[0])
        try:
            value = compute(e.operator, type_, *[each.value for each in e.operands])
        except Trap:
            return e
        return literal(t.BOOL if isinstance(value, bool) else type_, value)

    @rule
    def conversion(self, e: f.Convert):
        if not isinstance(e.value, Literal):
            return e
        try:
            return literal(e.type, convert(e.type, e.value.value))
        except Trap:
            return e

    @rule
    def branch(self, s: f.If):
        if isinstance(s.test, f.Bool):
            return list(s.then if s.test.value else s.otherwise)
        return s

    @rule
    def switch(self, s: f.Switch):
        if not isinstance(s.subject, f.Int):
            return s
        listing = [case for case in s.cases if s.subject.value in [k.value for k in case.keys]]
        return list([*listing, s.cases[-1]][0].body)


def type_of(e):
    return t.BOOL if isinstance(e, f.Bool) else e.type


def literal(type_, value):
    if isinstance(type_, t.IntType):
        return f.Int(type_, int(value))
    return f.Float(type_, value) if isinstance(type_, t.FloatType) else f.Bool(bool(value))
