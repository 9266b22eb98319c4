"""Move a call into the one place that uses its result, so that the result needs no local.

    (local.set a (call f))
    (local.set b (call g))                               =>    (return (i32.add (call f) (call g)))
    (return (i32.add (local.get a) (local.get b)))

In Low a call is a statement, but in WebAssembly its result can wait on the operand stack. The call
moves only into the very next instruction, and only past reads of locals and constants.
"""

from collections import Counter
from collections.abc import Sequence

from languages.wasm import forms as w
from languages.wasm.placed import PLACED
from nanopass import Pass, contains, find, replace, top_down

_CALLS = (w.Call, w.CallIndirect)
_ORDERED = (*_CALLS, w.Load, w.CallWasi, w.MemoryGrow)  # what a call may not change places with


class NestCalls(Pass, source=PLACED):
    @top_down
    def function(self, function: w.Function) -> w.Function:
        if not contains(function, *_CALLS):
            return function
        self.reads = Counter(read.name for read in find(function, w.LocalGet))
        return replace(function, body=self.sequence(function.body))

    @top_down
    def block(self, i: w.Block | w.Loop) -> w.Instruction:
        return replace(i, body=self.sequence(i.body)) if contains(i, *_CALLS) else i

    @top_down
    def conditional(self, i: w.If) -> w.Instruction:
        if not contains(i, *_CALLS):
            return i
        return replace(i, then=self.sequence(i.then), otherwise=self.sequence(i.otherwise))

    def sequence(self, body: Sequence[w.Instruction]) -> list[w.Instruction]:
        done: list[w.Instruction] = []
        for instruction in self.rewrite_all(body):
            done.append(self.fill(instruction, done) if self.can_move(done) else instruction)
        return done

    def can_move(self, before: list[w.Instruction]) -> bool:
        last = before[-1] if before else None
        return (
            isinstance(last, w.LocalSet) and self.reads[last.name] == 1 and contains(last, *_CALLS)
        )

    def fill(self, i: w.Instruction, before: list[w.Instruction]) -> w.Instruction:
        """Take calls off the end of `before` into `i`. Going right to left keeps their order."""
        if isinstance(i, w.LocalGet) and self.can_move(before):
            last = before[-1]
            if isinstance(last, w.LocalSet) and last.name == i.name:
                before.pop()
                return last.operands[0]
        operands = list(w.operands_of(i))
        ordered = (n for n, operand in enumerate(operands) if contains(operand, *_ORDERED))
        last_open = next(ordered, len(operands) - 1)
        for n in range(last_open, -1, -1):
            operands[n] = self.fill(operands[n], before)
        return replace(i, operands=operands) if operands else i
