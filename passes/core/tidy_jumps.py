"""Remove jumps to where control goes anyway, blocks that nothing leaves, and unreachable code.

    (block done                                  (if c [(assign x a)] [(assign x b)])
      (if c [(assign x a) (break done)]    =>
            [(assign x b) (break done)]))

Passes that make jumps can then be simple about it, and dumps stay readable.
"""

from languages.core.anf import ANF
from languages.core.forms import Function, Lambda
from languages.core.jumps import tidy
from nanopass import Pass, replace, rule


class TidyJumps(Pass, source=ANF):
    @rule
    def code(self, code: Function | Lambda) -> Function | Lambda:
        return replace(code, body=tidy(code.body))
