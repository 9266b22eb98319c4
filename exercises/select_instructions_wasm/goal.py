"""The code is short, and a tail call stays one."""

from languages.low import forms as low
from languages.wasm import forms as w
from nanopass import contains, find


def objection(before: low.Program, after: w.Module) -> str | None:
    if contains(before, low.TailCall) and not contains(after, w.ReturnCall, w.ReturnCallIndirect):
        return "a tail call has become an ordinary call, which would fill the stack"
    return None


def cost(module: w.Module) -> int:
    return len(find(module, w.Instruction))
