"""Rename variables so that none shadows another, or a function that the same body uses.

    let s = a in let s = f(s) in s    =>    let s = a in let s.1 = f(s) in s.1

The checks can then keep one table of facts for a whole function, and a shadowed linear variable
stays in sight. Messages leave the number out.
"""

from languages.ephapax.forms import Function
from languages.ephapax.renaming import with_unique_variables
from languages.ephapax.stages.chains import CHAINS
from languages.ephapax.stages.unique import UNIQUE
from nanopass import Pass, top_down


class RenameVariables(Pass, source=CHAINS, target=UNIQUE):
    @top_down
    def function(self, function: Function) -> Function:
        return with_unique_variables(function)
