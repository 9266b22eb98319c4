"""Spell out the cases in which machines differ from Core: division, shifts, and float conversion.

    (let q u32 (div a b))    =>    (let t.1 bool (ne b (u32 0)))
                                   (if t.1 [] [(trap "division by zero")])
                                   (let q u32 (div :in-range a b))

What remains means the same on every target, so no back end needs to know these rules.
"""

import math

from languages import arithmetic
from languages.core import forms as f
from languages.core.forms import Operator
from languages.core.guarded import GUARDED, needs_guard
from languages.core.type_of import Types
from languages.core.types import F64, IntType
from languages.core.without_exceptions import WITHOUT_EXCEPTIONS
from nanopass import replace, top_down
from passes.core.core_pass import CorePass


class GuardArithmetic(CorePass, source=WITHOUT_EXCEPTIONS, target=GUARDED):
    @top_down
    def function(self, function: f.Function) -> f.Function:
        self.types = Types(self.whole, function)
        return self.descend(function)

    @top_down
    def computation(self, s: f.Let | f.Do) -> list[f.Stmt]:
        e = s.value
        if not isinstance(e, f.Primitive | f.Convert) or not needs_guard(e, self.types):
            return [s]
        self.before: list[f.Stmt] = []
        type_ = self.types.of(e)
        assert isinstance(type_, IntType)
        if isinstance(e, f.Convert):
            value = self.conversion(e, type_)
        elif e.operator in (Operator.SHL, Operator.SHR):
            value = self.shift(e, type_)
        else:
            value = self.division(e, type_)
        return [*self.before, replace(s, value=value)]

    def division(self, e: f.Primitive, type_: IntType) -> f.Expr:
        dividend, divisor = e.operands
        plain = replace(e, in_range=True)
        if isinstance(divisor, f.Int) and divisor.value not in (0, -1):
            return plain
        self.trap_unless(Operator.NE, divisor, f.Int(type_, 0), arithmetic.DIVISION_BY_ZERO)
        if not type_.signed or type_.bits < 32:  # narrow integers are divided in a wider register
            return plain
        negated = f.Primitive(Operator.NEG, [dividend])
        by_minus_one = negated if e.operator is Operator.DIV else f.Int(type_, 0)
        return self.choose(self.test(Operator.NE, divisor, f.Int(type_, -1)), plain, by_minus_one)

    def shift(self, e: f.Primitive, type_: IntType) -> f.Expr:
        value, count = e.operands
        count_type = self.types.of(count)
        assert isinstance(count_type, IntType)
        plain = replace(e, in_range=True)
        emptied: f.Expr = f.Int(type_, 0)
        if e.operator is Operator.SHR and type_.signed:
            emptied = replace(plain, operands=[value, f.Int(count_type, type_.bits - 1)])
        if isinstance(count, f.Int):
            return plain if count.value < type_.bits else emptied
        is_small = self.test(Operator.LT, count, f.Int(count_type, type_.bits))
        return self.choose(is_small, plain, emptied)

    def conversion(self, e: f.Convert, type_: IntType) -> f.Expr:
        """A NaN fails both tests. They are made in f64, which holds every f32."""
        value = e.value if self.types.of(e.value) is F64 else self.named(f.Convert(F64, e.value))
        below = float(type_.minimum - 1)
        if below == type_.minimum:  # it was rounded up
            below = math.nextafter(below, -math.inf)
        self.trap_unless(Operator.GT, value, f.Float(F64, below), arithmetic.BAD_CONVERSION)
        above = f.Float(F64, float(type_.maximum + 1))
        self.trap_unless(Operator.LT, value, above, arithmetic.BAD_CONVERSION)
        return f.Convert(type_, value, in_range=True)

    def named(self, e: f.Expr) -> f.Atom:
        if isinstance(e, f.Atom):
            return e
        name = self.fresh()
        self.before.append(f.Let(name, self.types.of(e), e))
        return f.Var(name)

    def test(self, operator: Operator, left: f.Expr, right: f.Expr) -> f.Atom:
        return self.named(f.Primitive(operator, [left, right]))

    def trap_unless(self, operator: Operator, left: f.Expr, right: f.Expr, reason: str) -> None:
        check = f.If(self.test(operator, left, right), [], [f.Abort(reason)])
        self.before.append(check)

    def choose(self, test: f.Atom, usual: f.Expr, rare: f.Expr) -> f.Expr:
        result, before, branches = f.Var(self.fresh()), self.before, []
        for value in (usual, rare):
            self.before = []
            assignment = f.Assign(result, self.named(value))
            branches.append([*self.before, assignment])
        self.before = [*before, f.Declare(result.name, self.types.of(usual)), f.If(test, *branches)]
        return result
