"""Spell out the `return` that a function's closing bracket stands for.

    (fn f ... (print 1))    =>    (fn f ... (print 1) (return))

Register outputs are read at every return, and now there is only one kind to check and translate.
"""

from languages.mu.forms import Function, Return
from languages.mu.statements.recognised import RECOGNISED
from languages.mu.statements.returning import RETURNING, has_final_return
from nanopass import Pass, at, replace, rule


class AddReturns(Pass, source=RECOGNISED, target=RETURNING):
    @rule
    def function(self, function: Function) -> Function:
        if has_final_return(function):
            return function
        closing_bracket = function.body[-1].span if function.body else None
        with at(closing_bracket):
            return replace(function, body=[*function.body, Return([])])
