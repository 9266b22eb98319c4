"""Reject a path that ends without `return`.

    if (n) { return 1; } else { var m = n; }    =>    error: this path ends without 'return'

With that settled by the syntax, the type system needs no rule for running off a function's end.
"""

from languages.f2c.forms import Block
from languages.f2c.stages.named_results import NAMED_RESULTS
from languages.f2c.stages.returning import RETURNING
from languages.f2c.sugar import OpenEnd
from nanopass import Check, Note, Rejection, rule


class CheckReturns(Check, source=NAMED_RESULTS, target=RETURNING):
    @rule
    def block(self, block: Block) -> Block:
        if isinstance(block.ending, OpenEnd):
            last = block.declarations[-1] if block.declarations else block
            note = Note("every block ends with a 'return', or with an 'if' that has an 'else'")
            raise Rejection("this path ends without 'return'", last.span, [note])
        return block
