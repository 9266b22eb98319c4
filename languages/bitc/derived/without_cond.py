"""A choice among many is a chain of ifs."""

from languages.bitc.derived.without_theories import WITHOUT_THEORIES
from languages.bitc.sugar import Clause, Cond

WITHOUT_COND = WITHOUT_THEORIES.extend(
    "bitc-without-cond", "A choice among many is a chain of ifs.", remove=[Cond, Clause]
)
