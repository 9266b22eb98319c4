"""Erased F2C with top-level functions."""

from languages.f2c.forms import Program
from languages.f2c.frames import values_read_in
from languages.f2c.late_forms import DeclareGlobal, HoistedProgram
from languages.f2c.rules.names import in_scope
from languages.f2c.scopes import out_of_scope
from languages.f2c.stages.with_globals import WITH_GLOBALS
from nanopass import Violation, find, invariant


@invariant
def in_scope_or_global(program: HoistedProgram) -> None:
    """Every variable is in scope, or is a global."""
    globals_ = {each.name for each in find(program, DeclareGlobal)}
    for name, user in out_of_scope(program):
        if name not in globals_:
            raise Violation(f"'{name}' is not in scope", user)


@invariant
def hoisted_only_called(program: HoistedProgram) -> None:
    """No hoisted function is used as a value."""
    hoisted = {each.name for each in program.functions}
    for read in values_read_in(program):
        if read.name in hoisted:
            raise Violation(f"'{read.name}' has no closure, so it can only be called", read)


HOISTED = WITH_GLOBALS.extend(
    "f2c-hoisted",
    "The functions that need no closure stand apart from the program's body.",
    root=HoistedProgram,
    remove=[Program],
    require=[in_scope_or_global, hoisted_only_called],
    waive=[in_scope],
)
