"""Reject two functions, or two types, of one name.

    fn f(): I32 = 1
    fn f(): I32 = 2    error: the function 'f' is declared twice

Declarations are visible in the whole file, so a later one cannot shadow an earlier one.
"""

from languages.ephapax.checker.declarations import distinct_declarations
from languages.ephapax.forms import Program
from languages.ephapax.stages.declared import DECLARED
from languages.ephapax.stages.module import MODULE
from nanopass import Check


class CheckDeclarations(Check, source=MODULE, target=DECLARED):
    def check(self, program: Program) -> None:
        distinct_declarations.check(program)
