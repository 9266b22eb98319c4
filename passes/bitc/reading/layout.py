"""Split the text into tokens, and turn its indentation into braces and semicolons.

    def f(x) in                def f ( x ) in {
      when x do g()     =>       when x do { g ( ) } ;
      h()                        h ( ) }

The parser then needs to know nothing of lines and columns. An item that starts with `(` is an
S-expression, which has no layout; it comes out as one group of tokens. `indentation/` has the
algorithm, since imported files need it too.
"""

from languages.bitc.surface.tokens import TOKENS, TokenFiles
from languages.source import SOURCE, Files
from nanopass import Pass
from passes.bitc.reading.indentation.algorithm import lay_out


class Layout(Pass, source=SOURCE, target=TOKENS):
    def run(self, program: Files) -> TokenFiles:
        return TokenFiles([lay_out(file.source) for file in program.files])
