"""The calculus of the paper, with no sugar left."""

from languages.f2c.stages.sorted import SORTED
from languages.f2c.sugar import DeclareProc

KERNEL = SORTED.extend(
    "f2c-kernel",
    "The paper's calculus. It runs on the stack machine, which stops at a dangling read.",
    remove=[DeclareProc],
    interpreter="languages.f2c.interpreter.stack_machine:run",
)
