"""A field of a repr says for itself what it is fixed to."""

from languages.bitc.declarations import Condition
from languages.bitc.derived.without_catch import WITHOUT_CATCH

WITHOUT_CONDITIONS = WITHOUT_CATCH.extend(
    "bitc-without-conditions",
    "A field of a repr says for itself what it is fixed to.",
    remove=[Condition],
)
