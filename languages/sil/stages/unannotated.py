"""SIL without annotations."""

from languages.sil.forms import AnnotatedDefinition
from languages.sil.stages.surface import SURFACE

UNANNOTATED = SURFACE.extend(
    "sil-unannotated", "A definition is a name and a body.", remove=[AnnotatedDefinition]
)
