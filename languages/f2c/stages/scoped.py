"""F2C in which every name means something."""

from languages.f2c.forms import Program
from languages.f2c.operators import NAMED_OPERATORS
from languages.f2c.rules.remembering import remembering
from languages.f2c.stages.without_copy_lists import WITHOUT_COPY_LISTS
from nanopass import Violation, free_names, invariant


@remembering
@invariant
def names_known(program: Program) -> None:
    """Every name is that of a variable in scope, or of an operator."""
    for name, user in free_names(program).items():
        if name not in NAMED_OPERATORS:
            raise Violation(f"'{name}' is not in scope", user)


SCOPED = WITHOUT_COPY_LISTS.extend(
    "f2c-scoped", "Every name is declared, or is an operator's.", require=[names_known]
)
