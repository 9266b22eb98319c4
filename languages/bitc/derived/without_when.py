"""Every conditional has two branches."""

from languages.bitc.derived.without_cond import WITHOUT_COND
from languages.bitc.sugar import When

WITHOUT_WHEN = WITHOUT_COND.extend(
    "bitc-without-when", "Every conditional has two branches.", remove=[When]
)
