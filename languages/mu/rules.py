"""Make an invariant of a check that looks at one function at a time.

Each of Mu's checks runs twice over: as a pass, where it rejects the user's program, and as an
invariant of the later languages, where it catches a faulty pass or an edited dump.
"""

from collections.abc import Callable

from languages.mu.forms import Function, Program
from nanopass import Invariant, Verdicts, at, invariant


def for_each_function(check: Callable[[Function, Program], None]) -> Invariant:
    """A function that has passed is not checked again until it or a declaration changes."""
    verdicts = Verdicts()

    def check_all(program: Program) -> None:
        headers = [(each.name, each.inputs, each.outputs) for each in program.functions]
        context = program.types, program.globals, headers
        for function in verdicts.unchecked(program.functions, context):
            with at(function.span):
                check(function, program)

    check_all.__name__, check_all.__doc__ = check.__name__, check.__doc__
    return invariant(check_all)
