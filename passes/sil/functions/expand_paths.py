"""Write each slot as the path to it through the environment.

    (slot 2)    =>    left right right env

The environment is a list of the parameters' values, the nearest first. Long paths share their
beginnings as definitions, or a thousand nested lambdas could need half a million steps.
"""

from languages.sil.forms import Definition, Env, Expr, Left, Program, Right, Slot, Use
from languages.sil.stages.internal import INTERNAL
from languages.sil.stages.without_lambdas import WITHOUT_LAMBDAS
from nanopass import Pass, replace, rule

STRIDE = 16


class ExpandPaths(Pass, source=WITHOUT_LAMBDAS, target=INTERNAL):
    def __init__(self) -> None:
        self.shared: dict[int, Definition] = {}

    @rule
    def slot(self, e: Slot) -> Expr:
        return Left(self.skipping(e.depth))

    @rule
    def program(self, program: Program) -> Program:
        return replace(program, definitions=[*self.shared.values(), *program.definitions])

    def skipping(self, count: int) -> Expr:
        """The environment without its first `count` values."""
        if count == 0:
            return Env()
        if count % STRIDE:
            return Right(self.skipping(count - 1))
        if count not in self.shared:
            path = Right(self.skipping(count - 1))
            self.shared[count] = Definition(self.names.claim(f"skip-{count}"), path)
        return Use(self.shared[count].name)
