"""Gather each run of lets and semicolons into one block.

    (let (bind (x ?) a) (let (do b) c))    =>    (block [(bind (x ?) a) (do b)] c)

A long function is then a long list and not a deep tree, which is easier to read and to walk.
"""

from languages.ephapax.forms import Block, Expr, Let
from languages.ephapax.stages.blocks import BLOCKS
from languages.ephapax.stages.parsed import PARSED
from nanopass import Pass, top_down


class FlattenLets(Pass, source=PARSED, target=BLOCKS):
    @top_down
    def let(self, first: Let) -> Expr:
        statements = []
        rest: Expr = first
        while isinstance(rest, Let):
            statements.append(self.rewrite(rest.statement))
            rest = rest.body
        return Block(statements, self.rewrite(rest))
