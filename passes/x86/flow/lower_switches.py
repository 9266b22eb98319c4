"""Turn each switch into jump tables where its keys are dense, and a binary search elsewhere.

    (switch i32 x other (11 a) (12 b) (13 c) (15 d))
        =>    (set index (sub i32 x (i32 11)))
              (branch (le-u i32 index (i32 4)) table.1 other)
              (block table.1 [] (table (extend-u i64 index) a b c other d))

A table costs one indirect jump however many cases there are, but memory for every value in its
range.
"""

from collections.abc import Sequence

from languages.low import forms as low
from languages.low.forms import Operator, Type
from languages.x86.flow import forms as f
from languages.x86.flow.flow import FLOW
from languages.x86.flow.machine_flow import MACHINE_FLOW
from nanopass import NameSupply, Pass, at, contains, replace, top_down
from passes.x86.flow.temporaries import Temporaries

FEWEST_IN_TABLE = 4
MOST_ENTRIES_PER_KEY = 4


class LowerSwitches(Pass, source=FLOW, target=MACHINE_FLOW, consumes=[f.Switch]):
    @top_down
    def function(self, function: f.Function) -> f.Function:
        if not contains(function, f.Switch):
            return function
        self.temporaries = Temporaries(function)
        self.labels = NameSupply(taken=function.graph)
        return self.temporaries.function_with(self.rewrite_all(function.blocks))

    @top_down
    def block(self, block: f.Block) -> list[f.Block]:
        if not isinstance(block.exit, f.Switch):
            return [block]
        body = list(block.body)
        with at(block.exit.span):
            subject = self.temporaries.named(block.exit.subject, block.exit.type, body)
            self.switch = replace(block.exit, subject=subject)
            return self.search(block.label, body, sorted(self.switch.cases, key=lambda c: c.key))

    def search(self, label: str, body: list[f.Statement], cases: Sequence[f.Case]) -> list[f.Block]:
        """Blocks that find the subject among the cases. The first has this label and body."""
        if not cases:
            return [f.Block(label, body, f.Jump(self.switch.default))]
        if len(cases) >= FEWEST_IN_TABLE:
            if cases[-1].key - cases[0].key < MOST_ENTRIES_PER_KEY * len(cases):
                return self.table(label, body, cases)
            middle = len(cases) // 2
            lower, upper = self.labels.fresh("search"), self.labels.fresh("search")
            test = self.with_key(Operator.LT, self.switch.subject, cases[middle].key)
            return [
                f.Block(label, body, f.Branch(test, lower, upper)),
                *self.search(lower, [], cases[:middle]),
                *self.search(upper, [], cases[middle:]),
            ]
        test = self.with_key(Operator.EQ, self.switch.subject, cases[0].key)
        others = self.labels.fresh("search") if cases[1:] else self.switch.default
        first = f.Block(label, body, f.Branch(test, cases[0].target, others))
        return [first, *self.search(others, [], cases[1:])] if cases[1:] else [first]

    def table(self, label: str, body: list[f.Statement], cases: Sequence[f.Case]) -> list[f.Block]:
        switch, first, last = self.switch, cases[0].key, cases[-1].key
        index = switch.subject
        if 0 <= first <= 2:  # a few more entries save the subtraction
            first = 0
        else:
            index = self.temporaries.named(
                self.with_key(Operator.SUB, index, first), switch.type, body
            )
        listed = {case.key: case.target for case in cases}
        targets = [listed.get(key, switch.default) for key in range(first, last + 1)]
        in_range = self.with_key(Operator.LE_U, index, last - first)
        if switch.type is Type.I32:
            index = low.Unary(low.Change.EXTEND_U, Type.I64, index)
        table = f.Block(self.labels.fresh("table"), [], f.Table(index, targets))
        return [f.Block(label, body, f.Branch(in_range, table.label, switch.default)), table]

    def with_key(self, operator: Operator, value: low.Expr, key: int) -> low.Expr:
        type_ = self.switch.type
        return low.Binary(operator, type_, value, low.Int(type_, key))
