"""Build one tree from the tokens of both syntaxes.

    def twice(x) = x + x
                               =>    (def twice (lambda [x] (apply + x x)) :recursive)
    (def (twice x) (+ x x))

No later pass can tell which syntax a definition was written in. The block syntax has an LALR
grammar; an S-expression is already a tree, and is only taken apart.
"""

from languages.bitc.declarations import Program
from languages.bitc.surface.parsed import PARSED
from languages.bitc.surface.tokens import TOKENS, TokenFiles
from nanopass import Pass
from passes.bitc.reading.units import units_of


class Parse(Pass, source=TOKENS, target=PARSED):
    def run(self, program: TokenFiles) -> Program:
        return Program([unit for file in program.files for unit in units_of(file)])
