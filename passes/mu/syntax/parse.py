"""Read Mu's text into a tree in which every statement has the same shape.

    x/EAX <- add 1    =>    (quote "x/EAX <- add 1")
                            (do [(use x :register EAX)] add 1)

The quote keeps the line as it was written, for the i386 listing.
"""

from languages.mu.forms import Program
from languages.mu.parsed import PARSED
from languages.source import SOURCE, Files
from nanopass import Pass
from passes.mu.syntax.declaration_grammar import parse_program


class Parse(Pass, source=SOURCE, target=PARSED):
    def run(self, program: Files) -> Program:
        return parse_program(program.files[0].source)
