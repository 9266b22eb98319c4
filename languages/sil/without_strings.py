"""SIL without strings."""

from languages.sil.bounded import BOUNDED
from languages.sil.forms import String

WITHOUT_STRINGS = BOUNDED.extend(
    "sil-without-strings", "Text is a list of numbers.", remove=[String]
)
