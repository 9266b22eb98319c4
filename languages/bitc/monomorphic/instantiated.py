"""BitC in which no code is polymorphic, and no trait is left."""

from functools import lru_cache

from languages.bitc import declarations as d
from languages.bitc import types as t
from languages.bitc.late_forms import Image, Invoke, MakeObject
from languages.bitc.resolved.complete_instances import methods_in_order
from languages.bitc.resolved.directory import Directory
from languages.bitc.resolved.resolved import check_bad_index, is_known, names_known
from languages.bitc.resolved.saturated import constructors_applied
from languages.bitc.surface.imported import interfaces_first
from languages.bitc.surface.linked import library_present
from languages.bitc.typed.checker import require
from languages.bitc.typed.monomorphic_locals import MONOMORPHIC_LOCALS
from languages.bitc.typed.typed import check_definitions, well_typed
from nanopass import Note, Rejection, Verdicts, Violation, contains, invariant

_MAIN = t.FunctionType([t.named("vector", t.STRING)], t.INT32)
_verdicts = Verdicts()


@lru_cache(maxsize=1)
def directory_in(image: Image) -> Directory:
    return Directory([*image.data, *image.definitions])


def main_of(image: Image) -> str:
    if image.main is None:
        how = "a module needs 'provide bitc.main main', and then a definition of that name"
        raise Rejection("the program has no main", image.span, [Note(how)])
    return image.main


@invariant
def image_well_typed(image: Image) -> None:
    """Names are distinct and known, no code has a type variable, and all stated types agree."""
    directory = directory_in(image)
    is_distinct = len(directory.data) + len(directory.defined) == len(image.children())
    require(is_distinct, "a name is defined twice", image)
    if image.main is not None:
        main = directory.defined.get(image.main)
        require(main and main.type is _MAIN, "main has the wrong type, or is missing", image)
    arities = {data.name: len(data.parameters) for data in image.data}
    for item in _verdicts.unchecked([*image.data, *image.definitions], arities):
        for type_ in t.types_within(item):
            if not is_known(type_, directory):
                raise Violation(f"{type_!r} fits no declaration", item)
        if isinstance(item, d.Define):
            require(not (item.variables or contains(item, t.TypeVariable)), "it is generic", item)
    check_bad_index(image, directory)
    check_definitions(image, directory)


INSTANTIATED = MONOMORPHIC_LOCALS.extend(
    "bitc-instantiated",
    "One flat list of definitions, each with one type.",
    root=Image,
    add=[MakeObject, Invoke],
    remove=[
        d.Program, d.Unit, d.Proclaim, d.Trait, d.Dependency, d.Instance, d.Theorem, t.Constraint,
        t.Cell, t.Mutable,
    ],
    require=[image_well_typed],
    waive=[
        interfaces_first, library_present, names_known, methods_in_order, constructors_applied,
        well_typed,
    ],
)  # fmt: skip
