"""Read a surface program: its definitions, and the use of `main` that they lead up to.

    two = {1, 0}                 (program [(define two (pair 1 0))
    main = left two        =>              (define main (left two))]
                                   main)

The tokens are in `surface_tokens.py`, and the grammar in `surface_grammar.py`.
"""

from languages.sil.forms import Program, Var
from languages.sil.stages.surface import SURFACE
from languages.source import SOURCE, Files
from nanopass import Pass, Rejection, at
from passes.sil.syntax.surface_grammar import parse_definitions


class Parse(Pass, source=SOURCE, target=SURFACE):
    def run(self, program: Files) -> Program:
        definitions = parse_definitions(program.files[0].source)
        if not definitions:
            raise Rejection("this file has no definition; a program needs at least 'main = ...'")
        with at(next((each.span for each in definitions if each.name == "main"), None)):
            return Program(definitions, Var("main"))  # so start-up code counts as main's
