"""A top-level function or a primitive is called by name, and is no value."""

from languages.bitc.late_forms import Builtin, Call, Operation
from languages.bitc.monomorphic.without_selections import WITHOUT_SELECTIONS

DIRECT_CALLS = WITHOUT_SELECTIONS.extend(
    "bitc-direct-calls",
    "A top-level function or a primitive is called by name, and is no value.",
    add=[Call, Operation],
    remove=[Builtin],
)
