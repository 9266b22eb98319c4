"""Mu in which `%size(T)` has become a number."""

from languages.mu.declarations.well_formed import WELL_FORMED
from languages.mu.operands import SizeOf

MEASURED = WELL_FORMED.extend("mu-measured", "Every size is a literal.", remove=[SizeOf])
