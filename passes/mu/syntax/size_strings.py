"""Give a global array with no length the length of its string.

    var s : (array char) = "abc"    =>    var s : (array char 3) = "abc"

This is the one place where an array with no length may stand alone, so later passes can forbid it.
"""

from languages.mu.forms import Global
from languages.mu.operands import String
from languages.mu.parsed import PARSED
from languages.mu.types import CHAR, Array
from nanopass import Pass, replace, rule


class SizeStrings(Pass, source=PARSED):
    @rule
    def global_variable(self, declared: Global) -> Global:
        if declared.type is Array(CHAR, None) and isinstance(declared.initialiser, String):
            return replace(declared, type=Array(CHAR, len(declared.initialiser.data)))
        return declared
