"""Read F2C source into a tree.

    var y = f(x) ; return y;    =>    (block [(var y ? (apply f x))] (return y))

The grammar is looser than the language. It lets a call stand anywhere and a block stop anywhere,
because a later pass can explain those mistakes better than a list of expected tokens would.
"""

from languages.f2c.forms import Program
from languages.f2c.stages.surface import SURFACE
from languages.source import SOURCE, Files
from nanopass import Pass
from passes.f2c.syntax.grammar import grammar
from passes.f2c.syntax.tokens import tokens_of


class Parse(Pass, source=SOURCE, target=SURFACE):
    def run(self, program: Files) -> Program:
        source = program.files[0].source
        return grammar.parse(source, tokens_of(source), Program)
