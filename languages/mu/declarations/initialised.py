"""Mu whose globals start with values of their types, and the bytes that those values are."""

from collections.abc import Iterator

from languages.mu.declarations.measured import MEASURED
from languages.mu.forms import Initialiser, Program, Record
from languages.mu.layout import WORD, Layout, wrap
from languages.mu.limits import MAX_GLOBAL_BYTES
from languages.mu.operands import Literal, String
from languages.mu.types import CHAR, INT, Array, Char, Kind, Named, Type, spell
from nanopass import Rejection, invariant


def pieces(
    value: Initialiser, type: Type, layout: Layout, offset: int = 0
) -> Iterator[tuple[int, bytes]]:
    """The bytes that an initialiser puts into zeroed memory, each run with its offset."""
    match value, type:
        case Literal(0), _:
            pass
        case Literal(number), _ if type is INT:
            yield offset, wrap(number).to_bytes(WORD, "little", signed=True)
        case Literal(number), _ if type is CHAR and 0 <= number <= 255:
            yield offset, bytes([number])
        case String(data), Array(Char(), int(count)):
            if len(data) > count:
                problem = f"this string has {len(data)} bytes, but the array holds only {count}"
                raise Rejection(problem, value.span)
            if data:
                yield offset + WORD, data
        case Record(name, fields), _ if type is Named(name) and layout.kind(type) is Kind.PRODUCT:
            members = layout.members(type)
            if len(fields) != len(members):
                problem = f"'%{name}' needs a value for each of its fields: {', '.join(members)}"
                raise Rejection(problem, value.span)
            for field, member in zip(fields, members.values(), strict=True):
                yield from pieces(field, member.type, layout, offset + member.offset)
        case _:
            raise Rejection(f"{spell(type)} can only start as {_starts(type, layout)}", value.span)


def _starts(type: Type, layout: Layout) -> str:
    if type in (INT, CHAR):
        return "a literal" if type is INT else "a literal from 0 to 255"
    if isinstance(type, Array) and type.element is CHAR:
        return "0 or a string"
    return f"0 or '%{spell(type)}(...)'" if layout.kind(type) is Kind.PRODUCT else "0"


@invariant
def fitting_initialisers(program: Program) -> None:
    """Each global's initialiser is a value of its type, and all globals fit in 512 MiB."""
    total = 0
    for each in program.globals:
        list(pieces(each.initialiser, each.type, program.layout))
        total += program.layout.size(each.type)
        if total > MAX_GLOBAL_BYTES:
            raise Rejection(f"with '{each.name}' the globals pass the limit of 512 MiB", each.span)


INITIALISED = MEASURED.extend(
    "mu-initialised", "Globals start with values of their types.", require=[fitting_initialisers]
)
