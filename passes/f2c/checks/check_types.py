"""Reject an operand, argument, initial value, test or result of the wrong type.

    twice(addy, 3)    =>    error: argument 1 of 'twice' must have type func(int, int, [x]),
                            but 'addy' has type func(int, int, [y])

Effects are part of a type and must match exactly. The rules are in `languages/f2c/rules`, since
they go on checking the output of every later pass.
"""

from languages.f2c.forms import Program
from languages.f2c.rules.agreement import types_agree
from languages.f2c.stages.downward import DOWNWARD
from languages.f2c.stages.typed import TYPED
from nanopass import Check


class CheckTypes(Check, source=DOWNWARD, target=TYPED):
    def check(self, program: Program) -> None:
        types_agree.check(program)
