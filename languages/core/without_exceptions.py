"""ANF in which control leaves a function only by a return or a tail call."""

from languages.core.closed import CLOSED
from languages.core.effects import effects_are_declared
from languages.core.forms import Throw, Try

WITHOUT_EXCEPTIONS = CLOSED.extend(
    "without-exceptions",
    "An exception is a flag that callers test.",
    remove=[Throw, Try],
    waive=[effects_are_declared],  # nothing further down reads them
)
