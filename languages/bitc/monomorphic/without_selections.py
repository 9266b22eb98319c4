"""Fields, lengths and tests of a tag each have a form of their own."""

from languages.bitc.expressions import Select
from languages.bitc.late_forms import Length
from languages.bitc.monomorphic.without_objects import WITHOUT_OBJECTS

WITHOUT_SELECTIONS = WITHOUT_OBJECTS.extend(
    "bitc-without-selections",
    "Fields, lengths and tests of a tag each have a form of their own.",
    add=[Length],
    remove=[Select],
)
