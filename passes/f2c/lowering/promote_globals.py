"""Make a global of each top-level integer that a function reads.

    (var x int 1) (define f (fun [] ... x ...))    =>    (global x 1) (define f (fun [] ... x ...))

The top level runs once, so such a variable can have a fixed address, and its readers need no
closure. Lists and functions stay as they are: what a global points to is never freed.
"""

from languages.f2c import forms as f
from languages.f2c.frames import Frame, captures_in
from languages.f2c.late_forms import DeclareGlobal
from languages.f2c.stages.named_functions import NAMED_FUNCTIONS
from languages.f2c.stages.with_globals import WITH_GLOBALS
from languages.f2c.types import INT
from nanopass import Pass, rule, top_down


class PromoteGlobals(Pass, source=NAMED_FUNCTIONS, target=WITH_GLOBALS):
    @top_down
    def program(self, program: f.Program) -> f.Program:
        captures = captures_in(program)
        self.captured = {name for e in Frame(program).find(f.Function) for name in captures[e]}
        return self.descend(program)

    @top_down
    def function(self, e: f.Function) -> f.Function:
        return e

    @rule
    def declaration(self, s: f.Declare) -> f.Declaration:
        return DeclareGlobal(s.name, s.value) if s.type is INT and s.name in self.captured else s
