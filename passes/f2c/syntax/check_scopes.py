"""Reject a name that nothing declares, and a function with two parameters of one name.

    fun(n: int) [n] { ... }    =>    error: 'n' is not in scope here

A parameter is in scope only in its function's body, so that effect would have to mean an outer `n`.
"""

from languages.distinct import require_distinct
from languages.f2c.forms import Function, Program
from languages.f2c.frames import bindings_in
from languages.f2c.operators import NAMED_OPERATORS
from languages.f2c.stages.scoped import SCOPED
from languages.f2c.stages.without_copy_lists import WITHOUT_COPY_LISTS
from nanopass import Check, Node, Note, Rejection, did_you_mean, find, free_names


class CheckScopes(Check, source=WITHOUT_COPY_LISTS, target=SCOPED):
    def check(self, program: Program) -> None:
        for name, user in free_names(program).items():
            if name not in NAMED_OPERATORS:
                raise undeclared(name, user, program)
        for function in find(program, Function):
            require_distinct("parameter", function.params)


def undeclared(name: str, user: Node, program: Program) -> Rejection:
    bindings = bindings_in(program)
    for binding in bindings:
        if binding.name == name:
            note = Note(f"this '{name}' is visible only after it, or in its own body", binding.span)
            return Rejection(f"'{name}' is not in scope here", user.span, [note])
    hint = did_you_mean(name, [*NAMED_OPERATORS, *(binding.name for binding in bindings)])
    return Rejection(f"'{name}' is not declared{hint}", user.span)
