"""Give each stack variable its distance from EBP, and list the registers that a function saves.

    (fn f [(n int)] [] (var (x int)) (copy (register t EBX int) n))
        =>    (fn f [(n int)] [] (enter 4 [EBX] [(n 8) (x -4)]) ...)

Parameters lie above the return address and locals below EBP, where blocks side by side share room.
A function saves the registers that it writes, unless they are its outputs.
"""

from collections.abc import Sequence

from languages.mu.effects import registers_written
from languages.mu.forms import Block, Declare, Function, Operation, Program, Stmt
from languages.mu.i386.framed import FIRST_PARAMETER, FRAMED, Enter, Slot
from languages.mu.operands import Register
from languages.mu.statements.checked import CHECKED
from nanopass import Pass, find, replace, top_down


class LayOutFrames(Pass, source=CHECKED, target=FRAMED):
    @top_down
    def program(self, program: Program) -> Program:
        self.layout = program.layout
        return self.descend(program)

    @top_down
    def function(self, function: Function) -> Function:
        self.slots, offset = [], FIRST_PARAMETER
        for each in function.parameters:
            self.slots.append(Slot(each.name, offset))
            offset += self.layout.stack_size(each.type)
        size = self.place_locals(function.body, 0)
        enter = Enter(size, _saved_registers(function), self.slots)
        return replace(function, body=[enter, *function.body])

    def place_locals(self, body: Sequence[Stmt], used: int) -> int:
        """The most bytes below EBP that are in use anywhere in `body`."""
        most = used
        for s in body:
            if isinstance(s, Block):
                most = max(most, self.place_locals(s.body, used))
            elif isinstance(s, Declare) and not s.variable.register:
                used += self.layout.stack_size(s.variable.type)
                self.slots.append(Slot(s.variable.name, -used))
        return max(most, used)


def _saved_registers(function: Function) -> list[Register]:
    operations = find(function.body, Operation)
    written = {place.register for s in operations for place in registers_written(s)}
    outputs = {each.register for each in function.outputs}
    return [register for register in Register if register in written - outputs]
