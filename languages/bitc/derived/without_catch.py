"""A handler receives every exception."""

from languages.bitc.derived.without_loops import WITHOUT_LOOPS
from languages.bitc.late_forms import Try
from languages.bitc.sugar import TryCatch

WITHOUT_CATCH = WITHOUT_LOOPS.extend(
    "bitc-without-catch", "A handler receives every exception.", add=[Try], remove=[TryCatch]
)
