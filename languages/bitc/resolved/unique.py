"""BitC in which a name says which local variable it is."""

from languages.bitc.declarations import Define
from languages.bitc.derived.without_conditions import WITHOUT_CONDITIONS
from nanopass import unique_names

unique_locals = unique_names(Define)

UNIQUE_LOCALS = WITHOUT_CONDITIONS.extend(
    "bitc-unique-locals", "No local variable hides another name.", require=[unique_locals]
)
