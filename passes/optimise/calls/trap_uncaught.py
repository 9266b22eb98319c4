"""In a program that catches nothing, make each throw the trap that it would end as.

    (throw e)    =>    (trap "uncaught exception")

No call can throw then, so none needs a test after it.
"""

from languages.core import forms as f
from languages.core.boxed import BOXED
from nanopass import Pass, contains, replace, top_down


class TrapUncaught(Pass, source=BOXED):
    @top_down
    def program(self, program: f.Program) -> f.Program:
        if contains(program, f.Try):
            return program
        return replace(self.descend(program), exception=None)

    @top_down
    def throw(self, s: f.Throw) -> f.Stmt:
        return f.Abort(f.UNCAUGHT_EXCEPTION)
