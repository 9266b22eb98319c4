"""The rules about a program's top level."""

from languages.distinct import require_distinct
from languages.ephapax.forms import Function, Program
from languages.ephapax.spelling import spell
from languages.ephapax.types import BASE_TYPES, UNIT, is_linear, regions_in
from nanopass import Note, Rejection, invariant


@invariant
def distinct_declarations(program: Program) -> None:
    """No two functions share a name, and no alias shares one with another or with a base type."""
    require_distinct("function", program.functions)
    require_distinct("type", program.aliases)
    for alias in program.aliases:
        if alias.name in BASE_TYPES:
            raise Rejection(f"'{alias.name}' already names a base type", alias.span)


@invariant
def main_can_start(program: Program) -> None:
    """If there is a main function, it takes one unit, and its result needs no region or use."""
    main = program.function_named.get(program.entry)
    if main is None:
        return
    if [param.type for param in main.params] != [UNIT]:
        raise Rejection(f"'{main.name}' must take nothing, or one ()", main.span)
    for region in regions_in(main.result):
        message = f"the type of '{main.name}' cannot mention the region '{region}'"
        raise Rejection(message, main.span, [Note("no region is active when a program starts")])
    if is_linear(main.result):
        message = f"nothing consumes the program's result, of the linear type {spell(main.result)}"
        raise Rejection(message, main.span)


def main_of(program: Program) -> Function:
    """A file without `main` passes the checks, but cannot be run or compiled."""
    if program.entry not in program.function_named:
        raise Rejection(f"there is no function '{program.entry}' to run", program.span)
    return program.function_named[program.entry]
