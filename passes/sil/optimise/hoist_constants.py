"""Build each constant pair or string once, before the program starts.

    (function f [env]                       (function f [env] (pair env (global f.1)))
      (pair env (pair zero zero)))    =>    (constant f.1 (pair zero zero))

Pairs never change, so all uses can share one. Equal constants become one, too.
"""

from collections.abc import Hashable

from languages.sil.forms import Declaration, Expr, Pair, Program, String
from languages.sil.lowered.forms import Constant, Function, Global
from languages.sil.lowered.functions import FUNCTIONS, is_constant
from nanopass import Pass, top_down
from passes.sil.fingerprints import fingerprint


class HoistConstants(Pass, source=FUNCTIONS):
    @top_down
    def program(self, program: Program) -> Program:
        self.constants: dict[Hashable, Constant] = {}
        self.top_level_names = self.names
        declarations: list[Declaration] = []
        for each in program.definitions:
            self.owner = each.name
            declarations.append(self.rewrite(each) if isinstance(each, Function) else each)
        return Program([*declarations, *self.constants.values()], program.main)

    @top_down
    def data(self, e: Pair | String) -> Expr:
        if not is_constant(e):
            return self.descend(e)
        key = fingerprint(e)
        if key not in self.constants:
            self.constants[key] = Constant(self.top_level_names.fresh(self.owner), e)
        return Global(self.constants[key].name)
