"""A function is left early as any labelled block is."""

from languages.bitc.derived.without_local_definitions import WITHOUT_LOCAL_DEFINITIONS
from languages.bitc.sugar import Return

WITHOUT_RETURN = WITHOUT_LOCAL_DEFINITIONS.extend(
    "bitc-without-return", "A function is left early as any labelled block is.", remove=[Return]
)
