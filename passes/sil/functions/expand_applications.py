"""Write each application as two `withenv`s: one to set up the call, and one to make it.

    f a    =>    withenv withenv {defer {left right env, {left env, right right env}}, {a, f}}

A function is a pair `{code, saved}` of its code and the environment that it saved. The inner
`withenv` turns `{a, {code, saved}}` into `{code, {a, saved}}`, evaluating `a` and `f` just once.
The outer one runs the code with the argument in front of the saved environment.
"""

from languages.sil.forms import Apply, Defer, Env, Expr, Left, Pair, Right, WithEnv
from languages.sil.stages.without_applications import WITHOUT_APPLICATIONS
from languages.sil.stages.without_ifs import WITHOUT_IFS
from nanopass import Pass, rule


class ExpandApplications(Pass, source=WITHOUT_IFS, target=WITHOUT_APPLICATIONS):
    @rule
    def application(self, e: Apply) -> Expr:
        argument, code, saved = Left(Env()), Left(Right(Env())), Right(Right(Env()))
        set_up = Defer(Pair(code, Pair(argument, saved)))
        return WithEnv(WithEnv(Pair(set_up, Pair(e.argument, e.function))))
