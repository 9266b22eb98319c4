"""BitC after inference."""

from languages.bitc.declarations import Define, Field, Program, Theorem
from languages.bitc.expressions import Qualified, SizeOf
from languages.bitc.late_forms import Lend, Measure, Slice
from languages.bitc.resolved.directory import Directory, directory_of
from languages.bitc.resolved.leg_fields import WITH_LEG_FIELDS
from languages.bitc.resolved.resolved import locals_in_scope
from languages.bitc.typed.checker import types_in
from languages.bitc.types import Cell, Fits, HasField, Mutable, Type, Unstated, erased
from nanopass import Node, Verdicts, Violation, find, invariant

_verdicts = Verdicts()


def outline_of(directory: Directory) -> list[object]:
    """All about the declared types that the type of an expression can depend on."""
    return [
        (data.name, data.kind, data.unboxed, data.parameters, [_typed(m) for m in data.methods])
        + tuple((leg.name, *map(_typed, leg.field.values())) for leg in data.constructors)
        for data in directory.data.values()
    ]


def _typed(field: Field) -> tuple[str | None, Type, int | None]:
    return field.name, field.type, field.fixed


def check_definitions(program: Node, directory: Directory) -> None:
    context = outline_of(directory), directory.schemes
    for item in _verdicts.unchecked(find(program, Define, Theorem, skip=Define), context):
        if isinstance(item, Define):
            found = types_in(item.value, directory)[item.value]
            if found is not erased(item.type):
                raise Violation(f"its value has the type {found!r}", item)
        elif isinstance(item, Theorem):
            types_in(item.body, directory)


@invariant
def well_typed(program: Program) -> None:
    """Variables and labels are in scope, and the stated types agree with each other."""
    check_definitions(program, directory_of(program))


TYPED = WITH_LEG_FIELDS.extend(
    "bitc-typed",
    "Every binder and literal states its type, and every use of a polymorphic name its instance.",
    add=[Lend, Slice, Measure, HasField, Fits, Cell, Mutable],
    remove=[Unstated, Qualified, SizeOf],
    require=[well_typed],
    waive=[locals_in_scope],  # which `well_typed` includes
)
