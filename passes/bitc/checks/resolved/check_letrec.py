"""Check that a `letrec`'s initialisers mention its names only under a lambda.

    letrec ones = cons(1, ones) in ...    =>    error

Otherwise the name would be read before it has a value, and data could be cyclic.
"""

from languages.bitc.display import show_name
from languages.bitc.expressions import Expr, Lambda, LetRec, Var
from languages.bitc.resolved.resolved import RESOLVED
from nanopass import Check, Rejection, find, rule


class CheckLetrec(Check, source=RESOLVED):
    @rule
    def group(self, e: LetRec) -> Expr:
        names = {binding.name for binding in e.bindings}
        for use in find(e.bindings, Var, skip=Lambda):
            if use.name in names:
                problem = f"'{show_name(use.name)}' has no value yet"
                raise Rejection(f"{problem}: its letrec can use it only under a lambda", use.span)
        return e
