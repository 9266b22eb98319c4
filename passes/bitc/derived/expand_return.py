"""Rewrite `return` as an escape from a block around the function's body.

    lambda(x) { when x do return 1; 2 }
        =>    lambda(x) label return in { when x do from return return 1; 2 }

The label is a reserved word, so it is no label of the user's.
"""

from languages.bitc.derived.without_local_definitions import WITHOUT_LOCAL_DEFINITIONS
from languages.bitc.derived.without_return import WITHOUT_RETURN
from languages.bitc.expressions import Escape, Expr, Labelled, Lambda
from languages.bitc.sugar import Return
from nanopass import Pass, contains, find, replace, rule, top_down


class ExpandReturn(Pass, source=WITHOUT_LOCAL_DEFINITIONS, target=WITHOUT_RETURN):
    @top_down
    def function(self, e: Lambda) -> Expr:
        if not contains(e, Return):
            return e
        body = self.rewrite(e.body)
        if find(e.body, Return, skip=Lambda):
            body = Labelled("return", body)
        return replace(e, body=body)

    @rule
    def return_(self, e: Return) -> Expr:
        return Escape("return", e.value)
