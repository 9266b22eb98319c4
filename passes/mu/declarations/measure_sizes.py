"""Replace `%size(T)` with the number of bytes in a T.

    (size point)    =>    (literal 8 :size-of point)

The literal remembers its type, from which `index` learns what kind of offset it makes.
"""

from languages.mu.declarations.measured import MEASURED
from languages.mu.declarations.well_formed import WELL_FORMED
from languages.mu.forms import Program
from languages.mu.operands import Literal, SizeOf
from nanopass import Pass, rule, top_down


class MeasureSizes(Pass, source=WELL_FORMED, target=MEASURED):
    @top_down
    def program(self, program: Program) -> Program:
        self.layout = program.layout
        return self.descend(program)

    @rule
    def size(self, operand: SizeOf) -> Literal:
        return Literal(self.layout.size(operand.type), size_of=operand.type)
