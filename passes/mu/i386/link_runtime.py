"""Add the parts of the i386 runtime that the program uses, and no others.

    (call %print)    =>    (call %print) ... (routine %print ...) (data %digits 12)

The runtime is made of the same instructions as the program, so no assembler or library is needed.
"""

from languages.mu.i386.forms import Program
from languages.mu.i386.linked import LINKED
from languages.mu.i386.runtime import with_runtime
from languages.mu.i386.symbolic import SYMBOLIC
from nanopass import Pass


class LinkRuntime(Pass, source=SYMBOLIC, target=LINKED):
    def run(self, program: Program) -> Program:
        return with_runtime(program)
