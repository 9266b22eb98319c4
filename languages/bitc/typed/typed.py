"""BitC after inference."""

from languages.bitc.declarations import Define, Program, Theorem
from languages.bitc.expressions import Qualified, SizeOf
from languages.bitc.late_forms import Lend, Measure, Slice
from languages.bitc.resolved.directory import Directory, directory_of
from languages.bitc.resolved.leg_fields import WITH_LEG_FIELDS
from languages.bitc.typed.checker import require, scheme_of, types_in
from languages.bitc.types import Fits, HasField, Unstated, erased
from nanopass import Node, Verdicts, find, invariant

_verdicts = Verdicts()


def check_definitions(program: Node, directory: Directory) -> None:
    schemes = [scheme_of(name, directory) for name in (*directory.defined, *directory.proclaimed)]
    context = (
        list(directory.data.values()),
        list(directory.traits.values()),
        list(directory.defined),
        schemes,
    )
    for item in _verdicts.unchecked(find(program, Define, Theorem, skip=Define), context):
        if isinstance(item, Define):
            found = types_in(item.value, directory)[item.value]
            require(found is erased(item.type), f"its value has the type {found!r}", item)
        elif isinstance(item, Theorem):
            types_in(item.body, directory)


@invariant
def well_typed(program: Program) -> None:
    """Variables and labels are in scope, and the stated types agree with each other."""
    check_definitions(program, directory_of(program))


TYPED = WITH_LEG_FIELDS.extend(
    "bitc-typed",
    "Every binder and literal states its type, and every use of a polymorphic name its instance.",
    add=[Lend, Slice, Measure, HasField, Fits],
    remove=[Unstated, Qualified, SizeOf],
    require=[well_typed],
)
