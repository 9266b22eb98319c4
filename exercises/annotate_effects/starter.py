"""Work out what each function, closure and call may do, and write it down."""

from collections.abc import Sequence

from languages.core import forms as f
from languages.core.boxed import BOXED
from languages.core.effects import WITH_EFFECTS, effects_of
from languages.core.flow import bodies_of, expressions_of
from languages.core.type_of import Types
from languages.core.types import Type
from nanopass import Pass, top_down

Callee = str | Type  # a function by its name, or every closure of a type


class AnnotateEffects(Pass, source=BOXED, target=WITH_EFFECTS):
    @top_down
    def program(self, program: f.Program) -> f.Program:
        self.types_in = {each.name: Types(program, each) for each in program.functions}
        self.table: dict[Callee, set[f.Effect]] = {}
        self.solve(program)
        return self.descend(program)

    def solve(self, program: f.Program) -> None:
        raise NotImplementedError("grow self.table until nothing changes")

    def of_body(self, body: Sequence[f.Stmt], types: Types) -> set[f.Effect]:
        """What the statements may do, as far as the table knows."""
        raise NotImplementedError("collect the effects of statements")

    # Add rules that write the effects into each Function, Lambda, Call and Apply.
