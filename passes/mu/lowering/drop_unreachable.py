"""Drop the statements that follow a `return` or an unconditional jump in their block.

    (block b (break b) (print x))    =>    (block b (break b))

The checks let such code read registers that were never written, and Low should not see that.
"""

from collections.abc import Sequence

from languages.mu.flow import falls_through
from languages.mu.forms import Block, Function, Stmt
from languages.mu.lowered.bare import BARE
from nanopass import Pass, replace, rule


class DropUnreachable(Pass, source=BARE):
    @rule
    def block(self, owner: Block | Function) -> Block | Function:
        return replace(owner, body=_reachable(owner.body))


def _reachable(body: Sequence[Stmt]) -> Sequence[Stmt]:
    end = next((index for index, s in enumerate(body) if not falls_through(s)), len(body))
    return body[: end + 1]
