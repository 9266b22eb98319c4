"""Erased F2C in which a declared function is known by its declaration."""

from languages.f2c.forms import Abstraction, Declare, Fix, Program
from languages.f2c.late_forms import Define
from languages.f2c.stages.erased import ERASED
from nanopass import Violation, find, invariant


@invariant
def functions_defined(program: Program) -> None:
    """No `var` is initialised with a `fun` or a `fix`."""
    for declaration in find(program, Declare):
        if isinstance(declaration.value, Abstraction | Fix):
            raise Violation("this function needs a 'define'", declaration)


NAMED_FUNCTIONS = ERASED.extend(
    "f2c-named-functions",
    "A declared function has one name, inside its body and after it.",
    add=[Define],
    require=[functions_defined],
)
