"""Ephapax with flat blocks."""

from languages.ephapax.forms import Block, Let
from languages.ephapax.stages.parsed import PARSED

BLOCKS = PARSED.extend(
    "ephapax-blocks", "A run of lets and semicolons is one block.", add=[Block], remove=[Let]
)
