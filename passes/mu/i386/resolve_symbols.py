"""Give every routine and datum its address, and fill each hole with a number.

    (encoded (opcode 232) (hole rel32 f 0))    =>    (encoded (opcode 232) (rel32 -64 :of f))

This is all that a linker would do for a program that is one static file.
"""

from languages.mu.i386.addresses import Addresses
from languages.mu.i386.encoded import ENCODED
from languages.mu.i386.forms import Data, Encoded, Hole, Program, Routine
from languages.mu.i386.resolved import RESOLVED
from nanopass import Pass, contains, replace, top_down


class ResolveSymbols(Pass, source=ENCODED, target=RESOLVED, consumes=[Hole]):
    @top_down
    def program(self, program: Program) -> Program:
        self.addresses = Addresses(program)
        return self.descend(program)

    @top_down
    def routine(self, routine: Routine) -> Routine:
        body = []
        for address, item in self.addresses.items(routine):
            if isinstance(item, Encoded) and contains(item, Hole):
                item = replace(item, fields=self.addresses.filled(item, address))
            body.append(item)
        return replace(routine, body=body, address=self.addresses.of[routine.name])

    @top_down
    def data(self, data: Data) -> Data:
        return replace(data, address=self.addresses.of[data.name])
