"""Turn each switch into a jump table where its keys are dense, and a binary search elsewhere.

    (br_switch i32 [4 5 7] [a b c] d x)    =>    (br_table [a b d c] d (i32.sub x (const i32 4)))

`br_table` takes constant time, but needs an entry for every value from 0 to the largest key.
"""

from languages.low.forms import Operator, Type, Variable
from languages.wasm import forms as w
from languages.wasm.branching import BRANCHING
from languages.wasm.limits import MAX_TABLE_BRANCHES
from languages.wasm.opcodes import BINARY, Opcode
from languages.wasm.selected import SELECTED
from nanopass import NameSupply, Pass, replace, rule, top_down

_FEWEST_FOR_A_TABLE = 3
_MOST_ENTRIES_PER_KEY = 8

Cases = list[tuple[int, str]]  # keys in order, each with its label


class BuildJumpTables(Pass, source=SELECTED, target=BRANCHING):
    @top_down
    def function(self, function: w.Function) -> w.Function:
        self.names = NameSupply(taken=[each.name for each in (*function.params, *function.locals)])
        self.added: list[Variable] = []
        return replace(self.descend(function), locals=[*function.locals, *self.added])

    @rule
    def switch(self, i: w.BrSwitch) -> list[w.Instruction]:
        self.type, self.default, self.subject = i.type, i.default, i.operands[0]
        cases = sorted(zip(i.keys, i.labels, strict=True))
        is_read_once = len(cases) == 1 or (_is_dense(cases) and i.type is Type.I32)
        if is_read_once or isinstance(self.subject, w.LocalGet):
            return self.search(cases)
        name = self.fresh("subject")
        self.added.append(Variable(name, i.type))
        self.subject = w.LocalGet(name)
        return [w.LocalSet(name, i.operands), *self.search(cases)]

    def search(self, cases: Cases) -> list[w.Instruction]:
        if len(cases) < _FEWEST_FOR_A_TABLE:
            tests = [w.BrIf(label, [self.apply_to(Operator.EQ, key)]) for key, label in cases]
            return [*tests, w.Br(self.default)]
        if _is_dense(cases):
            return self.table(cases)
        half = len(cases) // 2
        is_low = self.apply_to(Operator.LT, cases[half][0])
        return [w.If([is_low], self.search(cases[:half]), []), *self.search(cases[half:])]

    def table(self, cases: Cases) -> list[w.Instruction]:
        first, last, label_of = cases[0][0], cases[-1][0], dict(cases)
        labels = [label_of.get(key, self.default) for key in range(first, last + 1)]
        index = self.apply_to(Operator.SUB, first) if first else self.subject
        if self.type is Type.I32:
            return [w.BrTable(labels, self.default, [index])]
        is_beyond = w.Numeric(Opcode.I64_GE_U, [index, w.Const(Type.I64, len(labels))])
        narrowed = w.Numeric(Opcode.I32_WRAP_I64, [index])
        return [w.BrIf(self.default, [is_beyond]), w.BrTable(labels, self.default, [narrowed])]

    def apply_to(self, operator: Operator, key: int) -> w.Instruction:
        return w.Numeric(BINARY[operator, self.type], [self.subject, w.Const(self.type, key)])


def _is_dense(cases: Cases) -> bool:
    if len(cases) < _FEWEST_FOR_A_TABLE:
        return False
    entries = cases[-1][0] - cases[0][0] + 1
    return entries <= min(_MOST_ENTRIES_PER_KEY * len(cases), MAX_TABLE_BRANCHES)
