"""Make a definition of each piece of quoted code.

    up = {quote abort left env, env}    =>    up.1 = abort left env
                                              up = {code up.1, env}

Code has no variable but `env`, so it can stand anywhere. Equal pieces share one definition, and
the many that only fetch part of the environment are named for it, as in `left-right-env`.
"""

from collections.abc import Hashable

from languages.sil.forms import Declaration, Definition, Env, Expr, Left, Program, Right, Use
from languages.sil.lowered.forms import CodeOf, Quote
from languages.sil.lowered.named_code import NAMED_CODE
from languages.sil.lowered.split import SPLIT
from nanopass import Pass, rule, top_down, walk
from passes.sil.fingerprints import fingerprint

_LONGEST_NAMED_PATH = 5


class LiftCode(Pass, source=SPLIT, target=NAMED_CODE):
    @top_down
    def program(self, program: Program) -> Program:
        self.lifted: dict[Hashable, str] = {}  # each body's name
        self.declarations: list[Declaration] = []
        for declaration in program.definitions:
            self.owner = declaration.name
            self.declarations.append(self.rewrite(declaration))
        self.owner = "main"
        main = self.rewrite(program.main)
        return Program(self.declarations, main)

    @rule
    def quote(self, e: Quote) -> Expr:
        if isinstance(e.body, Use):
            return CodeOf(e.body.name)
        key = fingerprint(e.body)
        if key not in self.lifted:
            self.lifted[key] = self.name_for(e.body)
            self.declarations.append(Definition(self.lifted[key], e.body))
        return CodeOf(self.lifted[key])

    def name_for(self, body: Expr) -> str:
        steps = list(walk(body))
        is_path = all(isinstance(step, Left | Right | Env) for step in steps)
        if isinstance(body, Env):
            return self.names.claim("whole-env")
        if is_path and len(steps) <= _LONGEST_NAMED_PATH:
            return self.names.claim("-".join(step.form.tag for step in steps))
        return self.fresh(self.owner)
