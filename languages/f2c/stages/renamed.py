"""F2C in which a name is enough to tell a variable."""

from languages.f2c.forms import Program
from languages.f2c.frames import bindings_in
from languages.f2c.operators import NAMED_OPERATORS
from languages.f2c.rules.names import declared_once
from languages.f2c.stages.scoped import SCOPED
from nanopass import Violation, invariant


@invariant
def operators_unshadowed(program: Program) -> None:
    """No variable has the name of an operator."""
    for binding in bindings_in(program):
        if binding.name in NAMED_OPERATORS:
            raise Violation(f"'{binding.name}' shadows an operator", binding)


RENAMED = SCOPED.extend(
    "f2c-renamed",
    "Every variable has a name of its own.",
    require=[declared_once, operators_unshadowed],
)
