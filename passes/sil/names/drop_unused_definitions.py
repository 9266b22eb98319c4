"""Drop the definitions that `main` does not lead to.

    spare = anything at all
    main = 1                    =>    main = 1

They need only correct syntax. And most of a prelude goes unused, so later passes have less to do.
"""

from languages.sil.forms import Program, Use
from languages.sil.stages.closed import CLOSED
from nanopass import Pass, find, replace, rule


class DropUnusedDefinitions(Pass, source=CLOSED):
    @rule
    def program(self, program: Program) -> Program:
        used = {use.name for use in find(program.main, Use)}
        for definition in reversed(program.definitions):  # users come after what they use
            if definition.name in used:
                used.update(use.name for use in find(definition, Use))
        kept = [definition for definition in program.definitions if definition.name in used]
        return replace(program, definitions=kept)
