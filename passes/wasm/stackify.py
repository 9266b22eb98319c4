"""Unfold the trees into sequences for the stack machine: operands first, then their instruction.

    (i32.add (local.get x) (const i32 1))    =>    (local.get x) (const i32 1) (i32.add)

This is the order in which WebAssembly is stored and run. What a tree kept in its branches now waits
on the operand stack.
"""

from collections.abc import Sequence

from languages.wasm import forms as w
from languages.wasm.flat import FLAT
from languages.wasm.framed import FRAMED
from nanopass import Pass, replace, top_down


class Stackify(Pass, source=FRAMED, target=FLAT):
    @top_down
    def function(self, function: w.Function) -> w.Function:
        return replace(function, body=_unfolded(function.body, []))


def _unfolded(trees: Sequence[w.Instruction], code: list[w.Instruction]) -> list[w.Instruction]:
    """Append the trees' instructions to `code`."""
    for i in trees:
        if isinstance(i, w.If):
            _unfolded(i.operands, code)
            then, otherwise = _unfolded(i.then, []), _unfolded(i.otherwise, [])
            i = replace(i, operands=(), then=then, otherwise=otherwise)
        elif operands := w.operands_of(i):
            _unfolded(operands, code)
            i = replace(i, operands=())
        elif isinstance(i, (w.Block, w.Loop)):
            i = replace(i, body=_unfolded(i.body, []))
        code.append(i)
    return code
