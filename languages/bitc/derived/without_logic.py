"""The only way to test a bool is with if."""

from languages.bitc.derived.without_when import WITHOUT_WHEN
from languages.bitc.sugar import And, Not, Or

WITHOUT_LOGIC = WITHOUT_WHEN.extend(
    "bitc-without-logic", "The only way to test a bool is with if.", remove=[And, Or, Not]
)
