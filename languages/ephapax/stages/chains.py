"""Ephapax in which a chain of calls is one node."""

from languages.ephapax.forms import Apply, Program
from languages.ephapax.stages.curried import CURRIED
from nanopass import Verdicts, Violation, find, invariant

_verdicts = Verdicts()


@invariant
def whole_chains(program: Program) -> None:
    """The function of an application is not itself an application."""
    for function in _verdicts.unchecked(program.functions):
        for application in find(function, Apply):
            if isinstance(application.function, Apply):
                raise Violation("this chain of calls is in two parts", application)


CHAINS = CURRIED.extend(
    "ephapax-chains", "An application holds all the arguments of its chain.", require=[whole_chains]
)
