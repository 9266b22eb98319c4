"""Erased F2C with global integers."""

from languages.f2c.forms import Function
from languages.f2c.frames import Root
from languages.f2c.late_forms import DeclareGlobal
from languages.f2c.stages.named_functions import NAMED_FUNCTIONS
from nanopass import Violation, find, invariant


@invariant
def globals_at_top_level(program: Root) -> None:
    """No function declares a global."""
    for declaration in find(find(program, Function, skip=Function), DeclareGlobal):
        raise Violation("a global is declared inside a function", declaration)


WITH_GLOBALS = NAMED_FUNCTIONS.extend(
    "f2c-with-globals",
    "Functions read the integers of the top level without capturing them.",
    add=[DeclareGlobal],
    require=[globals_at_top_level],
)
