"""Core in which a name means one thing throughout its function."""

from languages.core.core import CORE
from languages.core.forms import LABEL, Function
from nanopass import unique_names

UNIQUE_CORE = CORE.extend(
    "unique-core",
    "No function declares a variable or a label twice.",
    require=[unique_names(Function), unique_names(Function, LABEL)],
)
