"""Mu whose types, globals and functions each have a name of their own."""

from collections.abc import Sequence

from languages.distinct import require_distinct
from languages.mu.forms import Function, Global, Program
from languages.mu.parsed import PARSED
from languages.mu.types import TypeDeclaration
from languages.mu.vocabulary import RESERVED_FUNCTION_NAMES, RESERVED_TYPE_NAMES
from nanopass import Rejection, invariant

Declaration = TypeDeclaration | Global | Function


@invariant
def distinct_declarations(program: Program) -> None:
    """No type, field, global or function is declared twice, or takes a built-in name."""
    _refuse_built_in("type", program.types, RESERVED_TYPE_NAMES)
    _refuse_built_in("function", program.functions, RESERVED_FUNCTION_NAMES)
    require_distinct("type", program.types)
    require_distinct("global", program.globals)
    require_distinct("function", program.functions)
    for declaration in program.types:
        require_distinct("field", declaration.fields)
    symbols: list[Declaration] = [*program.globals, *program.functions]
    for each in symbols:
        if "." in each.name or each.name.startswith("%"):
            raise Rejection(f"'{each.name}' is a name that the compiler keeps", each.span)


def _refuse_built_in(noun: str, declarations: Sequence[Declaration], names: frozenset[str]) -> None:
    for each in declarations:
        if each.name in names:
            raise Rejection(f"'{each.name}' is built in, so no {noun} can take the name", each.span)


NAMED = PARSED.extend(
    "mu-named", "Every declaration has a name of its own.", require=[distinct_declarations]
)
