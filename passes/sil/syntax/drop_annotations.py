"""Drop the annotation of each definition.

    count : number = 3    =>    count = 3

An annotation is a remark for the reader. It is not run, and its names are not looked up.
"""

from languages.sil.forms import AnnotatedDefinition, Definition
from languages.sil.stages.surface import SURFACE
from languages.sil.stages.unannotated import UNANNOTATED
from nanopass import Pass, rule


class DropAnnotations(Pass, source=SURFACE, target=UNANNOTATED):
    @rule
    def annotated(self, definition: AnnotatedDefinition) -> Definition:
        return Definition(definition.name, definition.body)
