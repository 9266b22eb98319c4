"""BitC in which the layout of every type is written out. It is the first that can run."""

from languages.bitc.late_forms import Image
from languages.bitc.monomorphic.concrete_data import CONCRETE_DATA
from languages.bitc.typed.checker import require
from nanopass import invariant


@invariant
def tags_are_fields(image: Image) -> None:
    """All but at most one of a type's constructors have a fixed field to be known by."""
    for data in image.data:
        plain = [leg for leg in data.constructors if all(f.fixed is None for f in leg.fields)]
        require(data.tag is None and len(plain) <= 1, "its constructors have no tags", data)


TAGGED = CONCRETE_DATA.extend(
    "bitc-tagged",
    "A union's tag is a field like any other.",
    require=[tags_are_fields],
    interpreter="languages.bitc.interpreter.run:run",
)
