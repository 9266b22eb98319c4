"""Drop the source lines that only the i386 listing needs, and the declarations of registers.

    (quote "var x/EAX : int")
    (var (x int :register EAX))    =>    nothing

Declaring a register variable writes nothing, and every operand already names its register.
"""

from languages.mu.forms import Declare, Quote, Stmt
from languages.mu.lowered.bare import BARE
from languages.mu.statements.checked import CHECKED
from nanopass import Pass, top_down


class DropQuotes(Pass, source=CHECKED, target=BARE):
    @top_down
    def quote(self, s: Quote) -> list[Stmt]:
        return []

    @top_down
    def declare(self, s: Declare) -> list[Stmt]:
        return [] if s.variable.register else [s]
