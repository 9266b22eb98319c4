"""A pair is made like any other struct."""

from languages.bitc.derived.without_patterns import WITHOUT_PATTERNS
from languages.bitc.sugar import Tuple

WITHOUT_TUPLES = WITHOUT_PATTERNS.extend(
    "bitc-without-tuples", "A pair is made like any other struct.", remove=[Tuple]
)
