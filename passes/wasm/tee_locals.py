"""Keep a value on the stack where it is stored and at once read again.

    (local.set x) (local.get x)    =>    (local.tee x)

The code gets shorter, and so does the work of an engine that interprets it or compiles in one pass.
"""

from collections.abc import Sequence

from languages.wasm import forms as w
from languages.wasm.wasm import WASM
from nanopass import Pass, at, replace, rule


class TeeLocals(Pass, source=WASM):
    @rule
    def body(self, holder: w.Function | w.Block | w.Loop) -> w.Function | w.Block | w.Loop:
        return replace(holder, body=_with_tees(holder.body))

    @rule
    def conditional(self, i: w.If) -> w.If:
        return replace(i, then=_with_tees(i.then), otherwise=_with_tees(i.otherwise))


def _with_tees(body: Sequence[w.Instruction]) -> list[w.Instruction]:
    code: list[w.Instruction] = []
    for i in body:
        last = code[-1] if code else None
        if isinstance(last, w.LocalSet) and isinstance(i, w.LocalGet) and last.name == i.name:
            with at(last.span):
                code[-1] = w.LocalTee(i.name, [])
        else:
            code.append(i)
    return code
