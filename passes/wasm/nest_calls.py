"""Move a call into the one place that uses its result, so that the result needs no local.

    (local.set a (call f))
    (local.set b (call g))                               =>    (return (i32.add (call f) (call g)))
    (return (i32.add (local.get a) (local.get b)))

In Low a call is a statement, but in WebAssembly its result can wait on the operand stack. The call
moves only into the very next instruction, and only past what neither touches memory nor can fail.
"""

from collections import Counter
from collections.abc import Mapping, Sequence

from languages.low.forms import Operator, Type
from languages.wasm import forms as w
from languages.wasm.opcodes import BINARY
from languages.wasm.placed import PLACED
from nanopass import Pass, contains, find, replace, top_down

_CALLS = (w.Call, w.CallIndirect)

# What a call may not change places with. It may be the call that keeps a divisor from being 0.
_ORDERED = (*_CALLS, w.Load, w.CallWasi, w.MemoryGrow)
_DIVIDING = (Operator.DIV, Operator.DIV_U, Operator.REM, Operator.REM_U)
_DIVISIONS = {BINARY[operator, type_] for operator in _DIVIDING for type_ in (Type.I32, Type.I64)}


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
            calls: dict[str, w.Instruction] = {}
            if self.movable(done):
                for name in reversed(_first_reads(instruction)):  # so the calls keep their order
                    if (last := self.movable(done)) and last.name == name:
                        calls[name] = last.operands[0]
                        done.pop()
            done.append(_filled(instruction, calls) if calls else instruction)
        return done

    def movable(self, code: Sequence[w.Instruction]) -> w.LocalSet | None:
        """The last instruction, if it keeps the result of a call for a single use."""
        last = code[-1] if code else None
        if isinstance(last, w.LocalSet) and self.reads[last.name] == 1 and contains(last, *_CALLS):
            return last
        return None


def _first_reads(tree: w.Instruction) -> list[str]:
    """The locals that `tree` reads, in order, until it does something that must follow a call."""
    names: list[str] = []

    def is_passed(i: w.Instruction) -> bool:
        for operand in w.operands_of(i):
            if not is_passed(operand):
                return False
        if isinstance(i, w.LocalGet):
            names.append(i.name)
        divides = isinstance(i, w.Numeric) and i.opcode in _DIVISIONS
        return not divides and not isinstance(i, _ORDERED)

    is_passed(tree)
    return names


def _filled(i: w.Instruction, calls: Mapping[str, w.Instruction]) -> w.Instruction:
    if isinstance(i, w.LocalGet):
        return calls.get(i.name, i)
    operands = [_filled(operand, calls) for operand in w.operands_of(i)]
    return replace(i, operands=operands) if operands else i
