"""What is known about the order of integers: bounds on each, and which lie below which."""

from collections.abc import Hashable

from languages.core import forms as f
from languages.core.forms import Operator
from languages.core.type_of import Types
from languages.core.types import IntType
from passes.optimise.copies import Copies

MAX_FACTS = 4  # kept for one value, the newest
MAX_CHAIN = 3  # facts in one proof


class Orderings:
    def __init__(self, facts: Copies, types: Types) -> None:
        self.facts, self.types = facts, types
        self.bounds: dict[Hashable, tuple[int, int]] = {}
        self.above: dict[Hashable, tuple[tuple[Hashable, int], ...]] = {}  # each, and by how much

    def range_of(self, e: f.Expr) -> tuple[int, int]:
        if isinstance(e, f.Int):
            return e.value, e.value
        type_ = self.types.of(e)
        whole = (type_.minimum, type_.maximum) if isinstance(type_, IntType) else (0, 1)
        return self.bounds.get(self.facts.key(e), whole)

    def narrow(self, e: f.Expr, least: int, most: int) -> None:
        old_least, old_most = self.range_of(e)
        if isinstance(e, f.Var) and (least > old_least or most < old_most):
            bounds = max(least, old_least), min(most, old_most)
            self.facts.learn(self.bounds, self.facts.key(e), bounds)

    def learn(self, low: f.Expr, high: f.Expr, gap: int) -> None:
        """Take it that low + gap <= high."""
        least, most = self.range_of(low)[0], self.range_of(high)[1]
        self.narrow(low, least, most - gap)
        self.narrow(high, least + gap, most)
        if isinstance(low, f.Var) and isinstance(high, f.Var):
            key = self.facts.key(low)
            known = (self.facts.key(high), gap), *self.above.get(key, ())
            self.facts.learn(self.above, key, known[:MAX_FACTS])

    def proves(self, low: f.Expr, high: f.Expr, gap: int) -> bool:
        """Whether low + gap <= high for sure."""
        if self.range_of(low)[1] + gap <= self.range_of(high)[0]:
            return True
        return self.leads(self.facts.key(low), self.facts.key(high), gap, MAX_CHAIN)

    def leads(self, low: Hashable, high: Hashable, gap: int, steps: int) -> bool:
        if low == high:
            return gap <= 0
        known = self.above.get(low, ()) if steps else ()
        return any(self.leads(middle, high, gap - by, steps - 1) for middle, by in known)

    def define(self, name: f.Var, type_: IntType, e: f.Expr) -> None:
        """Learn what follows from how a variable is computed, where that cannot wrap."""
        match e:
            case f.Convert(_, value) if isinstance(self.types.of(value), IntType):
                least, most = self.range_of(value)
                if type_.minimum <= least and most <= type_.maximum:
                    self.narrow(name, least, most)
            case f.Primitive(Operator.ADD | Operator.SUB, [x, f.Int(_, n)]):
                n = n if e.operator is Operator.ADD else -n
                least, most = self.range_of(x)
                if type_.minimum <= least + n and most + n <= type_.maximum:
                    self.learn(name, x, -n)
                    self.learn(x, name, n)
            case f.Primitive(Operator.AND, [_, mask]) if self.range_of(mask)[0] >= 0:
                self.narrow(name, 0, self.range_of(mask)[1])
            case f.Primitive(Operator.REM, [x, divisor]) if self.are_natural(x, divisor):
                self.narrow(name, 0, type_.maximum)
                self.learn(name, divisor, 1)
            case f.Primitive(Operator.DIV | Operator.SHR, [x, by]) if self.are_natural(x, by):
                self.narrow(name, 0, type_.maximum)
                self.learn(name, x, 0)

    def are_natural(self, *values: f.Expr) -> bool:
        return all(self.range_of(value)[0] >= 0 for value in values)
