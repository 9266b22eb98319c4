"""Ephapax without short-circuit operators."""

from languages.ephapax.forms import Logical
from languages.ephapax.stages.projecting import PROJECTING

BRANCHING = PROJECTING.extend(
    "ephapax-branching", "Only 'if' and 'case' skip code.", remove=[Logical]
)
