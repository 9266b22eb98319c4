"""ANF with no nested functions."""

from languages.core.forms import Lambda
from languages.core.late_forms import Closure
from languages.regions.handles import WITH_HANDLES

CLOSED = WITH_HANDLES.extend(
    "closed",
    "All code is at the top level; a closure is a record of code and captures.",
    remove=[Lambda],
    add=[Closure],
)
