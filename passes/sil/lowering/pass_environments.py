"""Make each definition a function, and its environment a parameter.

    (define first (left env))           (function first [env] (left env))
    (define main (use first))     =>    (function main [env] (call first env))

A definition runs in the environment of its use, so a use passes its own on. The program starts in
the environment zero.
"""

from languages.sil.forms import Definition, Env, Expr, Program, Use, Zero
from languages.sil.lowered.forms import ENV, Call, Function, Local
from languages.sil.lowered.functions import FUNCTIONS
from languages.sil.lowered.named_code import NAMED_CODE
from nanopass import Pass, rule


class PassEnvironments(Pass, source=NAMED_CODE, target=FUNCTIONS):
    @rule
    def definition(self, definition: Definition) -> Function:
        return Function(definition.name, [ENV], definition.body)

    @rule
    def environment(self, e: Env) -> Expr:
        return Local(ENV)

    @rule
    def use(self, e: Use) -> Expr:
        return Call(e.name, [Local(ENV)])

    @rule
    def program(self, program: Program) -> Program:
        if isinstance(program.main, Call):
            return Program(program.definitions, Call(program.main.function, [Zero()]))
        main = Function(self.names.claim("main"), [ENV], program.main)
        return Program([*program.definitions, main], Call(main.name, [Zero()]))
