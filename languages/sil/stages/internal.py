"""SIL's internal language, where the surface language ends and an `.isil` file starts."""

from languages.sil.forms import Abort, Slot
from languages.sil.stages.indexed import slots_are_in_range
from languages.sil.stages.without_lambdas import WITHOUT_LAMBDAS

INTERNAL = WITHOUT_LAMBDAS.extend(
    "sil-internal",
    "The internal language, with shared definitions and numbers as abbreviations.",
    add=[Abort],
    remove=[Slot],
    waive=[slots_are_in_range],
    interpreter="languages.sil.interpreter.run:run_internal",
)
