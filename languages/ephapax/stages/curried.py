"""Ephapax in which every function takes something."""

from languages.ephapax.forms import Apply, Program
from languages.ephapax.stages.expanded import EXPANDED
from nanopass import Verdicts, Violation, find, invariant

_verdicts = Verdicts()


@invariant
def no_empty_lists(program: Program) -> None:
    """Every function has a parameter, and every application an argument."""
    for function in _verdicts.unchecked(program.functions):
        if not function.params:
            raise Violation("this function has no parameter", function)
        for application in find(function, Apply):
            if not application.arguments:
                raise Violation("this application has no argument", application)


CURRIED = EXPANDED.extend(
    "ephapax-curried", "Where nothing was written, a unit is passed.", require=[no_empty_lists]
)
