"""Ephapax in which all code is in functions."""

from languages.ephapax.forms import Script
from languages.ephapax.stages.blocks import BLOCKS

MODULE = BLOCKS.extend("ephapax-module", "A file is a list of declarations.", remove=[Script])
