"""Each binding and parameter binds one name."""

from languages.bitc.derived.without_logic import WITHOUT_LOGIC
from languages.bitc.sugar import PatternBinding, PatternLambda, PatternLet, TuplePattern

WITHOUT_PATTERNS = WITHOUT_LOGIC.extend(
    "bitc-without-patterns",
    "Each binding and parameter binds one name.",
    remove=[PatternLambda, PatternLet, PatternBinding, TuplePattern],
)
