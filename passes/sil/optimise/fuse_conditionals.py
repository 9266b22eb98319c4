"""Where a choice between two pieces of code is run at once, run the code in the branches.

    withenv {if c then defer right env else defer left env, {defer b, defer a}}
                                                         =>    if c then defer a else defer b
    withenv {if c then defer a else defer b, env}        =>    if c then a else b

Together these make a plain jump of a surface `if`, which would build three pairs and call twice.
"""

from languages.sil.forms import Defer, Env, Expr, If, Left, Pair, Right, WithEnv
from languages.sil.lowered.without_gates import WITHOUT_GATES
from nanopass import Pass, rule


class FuseConditionals(Pass, source=WITHOUT_GATES):
    @rule
    def with_env(self, e: WithEnv) -> Expr:
        match e.operand:
            case Pair(If(test, Defer(Right(Env())), Defer(Left(Env()))), Pair(Defer(b), Defer(a))):
                return If(test, Defer(a), Defer(b))
            case Pair(If(test, Defer(a), Defer(b)), Env()):
                return If(test, a, b)
        return e
