"""Take pairs apart with projections.

    let (x, y) = e    =>    let pair.1 = e; let x = pair.1.0; let y = pair.1.1

The pattern was the only way to get both halves of a linear pair. Now a pair may be used twice.
"""

from languages.ephapax.forms import Bind, Component, Project, Stmt, Unpack
from languages.ephapax.stages.projecting import PROJECTING
from languages.ephapax.stages.unowned import UNOWNED
from nanopass import Pass, rule
from passes.ephapax.lowering.temporaries import hold


class ExpandPatterns(Pass, source=UNOWNED, target=PROJECTING):
    @rule
    def unpack(self, s: Unpack) -> list[Stmt]:
        statement, pair = hold(self.fresh("pair"), s.value)
        return [
            statement,
            Bind(s.first, Project(Component.FIRST, pair)),
            Bind(s.second, Project(Component.SECOND, pair)),
        ]
