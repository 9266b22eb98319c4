"""No index can be out of bounds."""

from languages.bitc.expressions import Index
from languages.bitc.late_forms import Element
from languages.bitc.monomorphic.direct_calls import DIRECT_CALLS

IN_BOUNDS = DIRECT_CALLS.extend(
    "bitc-in-bounds", "No index can be out of bounds.", add=[Element], remove=[Index]
)
