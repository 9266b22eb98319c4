"""Mu whose types, globals and functions each have a name of their own."""

from collections.abc import Sequence

from languages.mu.forms import Function, Global, Program, Variable
from languages.mu.parsed import PARSED
from languages.mu.types import Field, TypeDeclaration
from languages.mu.vocabulary import RESERVED_FUNCTION_NAMES, RESERVED_TYPE_NAMES
from nanopass import Note, Rejection, invariant

Declaration = TypeDeclaration | Field | Global | Function | Variable


@invariant
def distinct_declarations(program: Program) -> None:
    """No type, field, global or function is declared twice, or takes a built-in name."""
    require_distinct("type", program.types, RESERVED_TYPE_NAMES)
    require_distinct("global", program.globals)
    require_distinct("function", program.functions, RESERVED_FUNCTION_NAMES)
    for declaration in program.types:
        require_distinct("field", declaration.fields)
    symbols: list[Declaration] = [*program.globals, *program.functions]
    for each in symbols:
        if "." in each.name or each.name.startswith("%"):
            raise Rejection(f"'{each.name}' is a name that the compiler keeps", each.span)


def require_distinct(
    noun: str, declarations: Sequence[Declaration], reserved: frozenset[str] = frozenset()
) -> None:
    seen: dict[str, Declaration] = {}
    for each in declarations:
        if each.name in reserved:
            raise Rejection(f"'{each.name}' is built in, so no {noun} can take the name", each.span)
        if first := seen.get(each.name):
            note = Note("it is first declared here", first.span)
            raise Rejection(f"the {noun} '{each.name}' is declared twice", each.span, [note])
        seen[each.name] = each


NAMED = PARSED.extend(
    "mu-named", "Every declaration has a name of its own.", require=[distinct_declarations]
)
