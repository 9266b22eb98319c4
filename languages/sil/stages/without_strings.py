"""SIL without strings."""

from languages.sil.forms import String
from languages.sil.stages.bounded import BOUNDED

WITHOUT_STRINGS = BOUNDED.extend(
    "sil-without-strings", "Text is a list of numbers.", remove=[String]
)
