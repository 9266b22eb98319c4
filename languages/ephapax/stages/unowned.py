"""Ephapax without the forms that only the linearity check cares about."""

from languages.ephapax.forms import Copy, Drop
from languages.ephapax.stages.printing import PRINTING

UNOWNED = PRINTING.extend(
    "ephapax-unowned", "Any value may be ignored or used twice.", remove=[Drop, Copy]
)
