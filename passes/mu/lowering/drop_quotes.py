"""Drop the source lines, which only the i386 listing needs.

    (quote "print 1")
    (print 1)            =>    (print 1)

A compare then stands right before the jump that tests it, where `fuse-compares` looks for it.
"""

from languages.mu.forms import Quote, Stmt
from languages.mu.lowered.bare import BARE
from languages.mu.statements.checked import CHECKED
from nanopass import Pass, top_down


class DropQuotes(Pass, source=CHECKED, target=BARE):
    @top_down
    def quote(self, s: Quote) -> list[Stmt]:
        return []
