"""Read Ephapax source text.

    let x = 1 in f(x)    =>    (let (bind (x ?) (i32 1)) (apply f x))

Spellings that mean the same, such as `then` and braces, give the same tree. A `?` is a type that
the user did not write. `module` and `pub` have no effect, and leave no trace.
"""

from languages.ephapax.forms import Program
from languages.ephapax.stages.parsed import PARSED
from languages.source import SOURCE, Files
from nanopass import Pass
from passes.ephapax.syntax.grammar import grammar
from passes.ephapax.syntax.tokens import lexicon


class Parse(Pass, source=SOURCE, target=PARSED):
    def run(self, program: Files) -> Program:
        source = program.files[0].source
        return grammar.parse(source, lexicon.scan(source), Program)
