r"""Put the definitions of each `--prelude` file before the program's own.

    main = up 1    =>    up = \n -> {n, 0}
                         main = up 1

From here on the program is complete, so a dump of it compiles without the prelude's file.
"""

from languages.sil.forms import Declaration, Program
from languages.sil.stages.surface import SURFACE
from nanopass import Pass, rule
from nanopass.files import read_source
from passes.sil.syntax.surface_grammar import parse_definitions


class IncludePrelude(Pass, source=SURFACE):
    @rule
    def program(self, program: Program) -> Program:
        prelude: list[Declaration] = []
        for path in self.options.values("prelude"):
            prelude += parse_definitions(read_source(path))
        return Program([*prelude, *program.definitions], program.main)
