"""Only let and letrec define local names."""

from languages.bitc.derived.without_tuples import WITHOUT_TUPLES
from languages.bitc.sugar import LocalDefine

WITHOUT_LOCAL_DEFINITIONS = WITHOUT_TUPLES.extend(
    "bitc-without-local-definitions",
    "Only let and letrec define local names.",
    remove=[LocalDefine],
)
