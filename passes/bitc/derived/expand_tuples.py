"""Rewrite the comma as the prelude's `pair`.

    (a, b, c)    =>    pair(a, pair(b, c))

`pair` is a reserved word, so no local variable can capture it.
"""

from languages.bitc.derived.without_patterns import WITHOUT_PATTERNS
from languages.bitc.derived.without_tuples import WITHOUT_TUPLES
from languages.bitc.expressions import Apply, Expr, Var
from languages.bitc.sugar import Tuple
from nanopass import Pass, rule


class ExpandTuples(Pass, source=WITHOUT_PATTERNS, target=WITHOUT_TUPLES):
    @rule
    def tuple_(self, e: Tuple) -> Expr:
        result = e.values[-1]
        for value in reversed(e.values[:-1]):
            result = Apply(Var("pair"), [value, result])
        return result
