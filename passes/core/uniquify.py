"""Rename variables and labels so that no function declares one twice.

    (let x i32 (i32 1))               (let x i32 (i32 1))
    (let x i32 (add x x))      =>     (let x.1 i32 (add x x))
    (return x)                        (return x.1)

Later passes can then move code without capturing a name, and keep one table of facts per function.
"""

from languages.core.core import CORE
from languages.core.forms import Function
from languages.core.renaming import with_unique_names
from languages.core.unique import UNIQUE_CORE
from nanopass import Pass, top_down


class Uniquify(Pass, source=CORE, target=UNIQUE_CORE):
    @top_down
    def function(self, function: Function) -> Function:
        return with_unique_names(function)
