"""Ephapax in which a top-level name has one meaning."""

from languages.ephapax.checker.declarations import distinct_declarations
from languages.ephapax.stages.module import MODULE

DECLARED = MODULE.extend(
    "ephapax-declared", "Each function and alias is declared once.", require=[distinct_declarations]
)
