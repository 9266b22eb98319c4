"""A vector is made blank, and then filled."""

from languages.bitc.expressions import MakeVector, VectorOf
from languages.bitc.monomorphic.in_bounds import IN_BOUNDS

BLANK_VECTORS = IN_BOUNDS.extend(
    "bitc-blank-vectors", "A vector is made blank, and then filled.", remove=[MakeVector, VectorOf]
)
