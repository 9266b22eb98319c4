"""Typed Ephapax in which no value's type outlives a region that it mentions."""

from languages.ephapax.checker.escapes import nothing_escapes
from languages.ephapax.stages.typed import TYPED

CONTAINED = TYPED.extend(
    "ephapax-contained", "A region's name stays inside the region.", require=[nothing_escapes]
)
