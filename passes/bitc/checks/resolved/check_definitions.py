"""In a program with `main`, check that every declared name in use is defined somewhere.

    def sqrt : fn(double) -> double external
    def main.main(argv) = convert(sqrt(4.0))    =>    error: nothing defines 'sqrt'

Without `main` the files are part of a program, and the rest may define it.
"""

from languages.bitc.declarations import Define, Program
from languages.bitc.late_forms import Global
from languages.bitc.resolved.directory import MAIN, directory_of
from languages.bitc.resolved.resolved import RESOLVED
from nanopass import Check, at, find
from passes.bitc.choices import undefined


class CheckDefinitions(Check, source=RESOLVED):
    def check(self, program: Program) -> None:
        directory = directory_of(program)
        missing = directory.proclaimed.keys() - directory.defined.keys()
        if missing and MAIN in directory.defined:
            for use in find(find(program, Define, skip=Define), Global):
                if use.name in missing:
                    with at(use.span):
                        raise undefined(directory.proclaimed[use.name])
