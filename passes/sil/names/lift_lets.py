r"""Move the definitions of each `let` to the top of the program.

    main = \x -> let y = {x, 0} in y    =>    y = {x, 0}
                                              main = \x -> y

A definition is substituted, not evaluated, so it does not matter where it stands: the `x` in `y` is
looked up where `y` is used. Nothing is copied, or a chain of definitions could double at each link.
"""

from languages.sil.forms import Definition, Expr, Let, Program
from languages.sil.stages.resolved import RESOLVED
from languages.sil.stages.without_lets import WITHOUT_LETS
from nanopass import Pass, rule


class LiftLets(Pass, source=RESOLVED, target=WITHOUT_LETS):
    def __init__(self) -> None:
        self.lifted: list[Definition] = []

    @rule
    def definition(self, definition: Definition) -> Definition:
        self.lifted.append(definition)  # after those inside it, since rules run bottom-up
        return definition

    @rule
    def let(self, e: Let) -> Expr:
        return e.body

    @rule
    def program(self, program: Program) -> Program:
        return Program(self.lifted, program.main)
