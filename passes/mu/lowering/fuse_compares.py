"""Join a compare to the jump right after it, where no other jump tests its flags.

    (compare i n)
    (break b :when >=)    =>    (branch (compare i n) (break b :when >=))

Low has no flags. A branch becomes one plain `if`; any other compare must save its two values.
"""

from collections.abc import Sequence

from languages.mu.forms import Block, Branch, Compare, Function, Jump, Stmt
from languages.mu.lowered.bare import BARE
from languages.mu.lowered.fused import FUSED, last_tests
from nanopass import Pass, at, replace, top_down


class FuseCompares(Pass, source=BARE, target=FUSED):
    @top_down
    def function(self, function: Function) -> Function:
        self.last_tests = last_tests(function)
        return replace(function, body=self.fuse(function.body))

    @top_down
    def block(self, s: Block) -> Block:
        return replace(s, body=self.fuse(s.body))

    def fuse(self, body: Sequence[Stmt]) -> list[Stmt]:
        fused: list[Stmt] = []
        for s in body:
            before = fused[-1] if fused else None
            if isinstance(before, Compare) and isinstance(s, Jump) and s in self.last_tests:
                with at(s.span):
                    fused[-1] = Branch(before, s)
            else:
                fused.append(self.rewrite(s))
        return fused
