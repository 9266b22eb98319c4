"""Reject a function that reads, or calls one that reads, a variable that its effect leaves out.

    var x = 1; var f = fun() { return x; };    =>    error: this function reads 'x'

A function's type then tells which frames must still be on the stack when it is called.
"""

from languages.f2c.forms import Program
from languages.f2c.rules.effects import effects_declared
from languages.f2c.stages.effectful import EFFECTFUL
from languages.f2c.stages.typed import TYPED
from nanopass import Check


class CheckEffects(Check, source=TYPED, target=EFFECTFUL):
    def check(self, program: Program) -> None:
        effects_declared.check(program)
