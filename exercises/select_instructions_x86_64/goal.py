"""The code is short, and a tail call stays one."""

from languages.low import forms as low
from languages.x86 import forms as x86
from languages.x86.flow import forms as flow
from nanopass import contains, find


def objection(before: flow.Program, after: x86.Program) -> str | None:
    if contains(before, low.TailCall) and not contains(after, x86.TailCall):
        return "a tail call has become an ordinary call, which would fill the stack"
    return None


def cost(program: x86.Program) -> int:
    return len(find(program, x86.Instruction))
