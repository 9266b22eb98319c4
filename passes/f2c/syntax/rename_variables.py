"""Give every variable a name of its own, which no operator has either.

    var x = 1;                                     var x = 1;
    var g = fun(x: int) [x] { ... x ... }    =>    var g = fun(x.1: int) [x] { ... x.1 ... }

Effects are sets of names, so two variables of one name would confuse the type system: see "Take
Care with Variables" in the paper. Error messages leave the numbers out again.
"""

from languages.f2c.forms import Program
from languages.f2c.operators import NAMED_OPERATORS
from languages.f2c.stages.renamed import RENAMED
from languages.f2c.stages.scoped import SCOPED
from nanopass import NameSupply, Pass, rename_bound


class RenameVariables(Pass, source=SCOPED, target=RENAMED):
    def run(self, program: Program) -> Program:
        return rename_bound(program, NameSupply(taken=NAMED_OPERATORS).claim)
